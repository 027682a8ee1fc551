package org.cblang.internal.lower.control;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.bound.BoundCase;
import org.cblang.internal.bound.BoundComparisonPattern;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundLogicalPattern;
import org.cblang.internal.bound.BoundNullPattern;
import org.cblang.internal.bound.BoundPattern;
import org.cblang.internal.bound.BoundSection;
import org.cblang.internal.bound.BoundSwitch;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The leading sections of a switch that only list constants, so that one jump can choose among
 * them.
 */
public final class CaseTable {
  private final Variable input;
  private final Set<@Nullable Object> seen = new HashSet<>();
  private final List<List<@Nullable Object>> keys = new ArrayList<>();

  public CaseTable(BoundSwitch node) {
    input = node.input().variable();
    Type type = input.type();
    if (Numbers.isIntegral(type)
        || type == BuiltinType.STRING
        || TypeFacts.is(type, TypeKind.ENUM)
        || TypeFacts.isHostEnum(type)) {
      for (BoundSection section : node.sections()) {
        if (!add(section)) {
          break;
        }
      }
    }
  }

  /** Returns how many sections it holds. */
  public int size() {
    return keys.size();
  }

  /** Returns the ints, longs or strings that choose a section. A host's enum goes by name. */
  public List<@Nullable Object> keysOf(int section) {
    return keys.get(section);
  }

  /** Converts the input to the type of the keys, unless it is a host's enum. */
  public static BoundExpression key(BoundExpression input) {
    return Patterns.promote(input);
  }

  private boolean add(BoundSection section) {
    List<@Nullable Object> own = new ArrayList<>(section.cases().size());
    for (BoundCase label : section.cases()) {
      if (label.guard() != null || !collect(label.pattern(), own)) {
        return false;
      }
    }
    keys.add(own);
    return true;
  }

  private boolean collect(BoundPattern pattern, List<@Nullable Object> own) {
    if (pattern instanceof BoundLogicalPattern logical && !logical.isAnd()) {
      for (BoundPattern alternative : logical.patterns()) {
        if (!collect(alternative, own)) {
          return false;
        }
      }
      return true;
    }
    Object key = null;
    if (pattern instanceof BoundComparisonPattern test
        && test.operator() == Operator.EQUAL
        && test.subject().equals(input)) {
      key =
          test.value() instanceof BoundField member
              ? member.field().name()
              : Patterns.promote(((BoundConstant) test.value()).value());
    } else if (!(pattern instanceof BoundNullPattern test && test.subject().equals(input))
        || Numbers.isIntegral(input.type())) {
      // A number meets the null pattern in a copy of generic code.
      return false;
    }
    if (seen.add(key)) {
      own.add(key);
    }
    return true;
  }
}
