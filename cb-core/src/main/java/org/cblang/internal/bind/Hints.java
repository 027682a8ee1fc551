package org.cblang.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.Expression;
import org.cblang.internal.bound.BoundConcat;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Types;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Advice for the slips that people make most. Each is null unless the dialect can follow it. */
public final class Hints {
  /** A hint does not repeat a longer expression. */
  private static final int MAX_QUOTED = 60;

  private static final int MAX_LISTED = 7;

  private final Binder binder;

  public Hints(Binder binder) {
    this.binder = binder;
  }

  @Nullable String forConversion(BoundExpression value, Type to) {
    Type from = value.type();
    if (HostValues.unboxed(from) == to) {
      return "it is the host's box, which may be null; declare the variable as '" + to + "'";
    }
    if (from == BuiltinType.DOUBLE && value instanceof BoundConstant && to == BuiltinType.FLOAT) {
      return "a 'float' literal ends in 'f', as in 1.5f";
    }
    if (Numbers.isReal(from)
        && value instanceof BoundConstant
        && isDecimal(TypeFacts.withoutNullable(to))) {
      return "a 'decimal' literal ends in 'm', as in 1.5m";
    }
    if (Numbers.isReal(TypeFacts.withoutNullable(from))
        && isDecimal(to)
        && binder.has(Feature.LAMBDAS)) {
      return "end its literals with 'm', as in 1.5m, or cast it with '(decimal)'";
    }
    if (TypeFacts.isNullable(from)
        && binder.resolver.conversions.isImplicit(TypeFacts.withoutNullable(from), to)) {
      return "it may be null; say what to use then with '??'";
    }
    if (from instanceof ArrayType array
        && to instanceof ClassType collection
        && collection.arguments().equals(List.of(array.element()))
        && binder.environment().findType("System.Collections.Generic", "List", 1) != null) {
      return "copy the array with 'new List<" + array.element() + ">(...)'";
    }
    Class<?> source = Types.javaClass(from);
    if (source != null
        && source.getName().startsWith("java.")
        && source != Iterable.class
        && isLibraryCollection(to)
        && binder.resolver.conversions.isImplicit(to, from)) {
      // The host's collection is none of the library's, so a cast would fail.
      return "declare it as '" + from + "', or copy it with 'new " + to + "(...)'";
    }
    String otherKind = binder.has(Feature.LAMBDAS) ? forOtherKind(value, to) : null;
    if (otherKind != null) {
      return otherKind;
    }
    Conversion conversion = binder.resolver.conversions.classify(from, to);
    boolean castable =
        conversion.exists()
            && (conversion.kind() != Conversion.Kind.DOWNCAST
                || binder.resolver.conversions.isImplicit(to, from));
    return castable && binder.has(Feature.CASTS)
        ? "cast it with '(" + to + ")' if that is what you mean"
        : null;
  }

  private boolean isDecimal(Type type) {
    return type == BuiltinType.DECIMAL || binder.resolver.twins.twinOf(type) == BuiltinType.DECIMAL;
  }

  private boolean givesCondition(Type delegate) {
    MethodInstance invoke = binder.resolver.functionTypes.invokeMethod(delegate);
    return invoke != null
        && invoke.resultType() == BuiltinType.BOOL
        && invoke.method().parameters().isEmpty();
  }

  private Type asNumber(Type type) {
    return isDecimal(type) ? BuiltinType.DECIMAL : type;
  }

  /** Lists the first members of an enum as C# spells them; null for any other type. */
  public static @Nullable String membersOfEnum(Binder binder, Type type) {
    if (!TypeFacts.is(type, TypeKind.ENUM) && !TypeFacts.isHostEnum(type)) {
      return null;
    }
    // A host's constant has two spellings, of which C#'s sorts last.
    Map<String, String> members = new TreeMap<>();
    for (String name : new TreeSet<>(binder.resolver.lookup.names(type))) {
      for (MemberInfo member : binder.resolver.lookup.declaredIn(type, name)) {
        if (member instanceof FieldInfo && member.isStatic()) {
          members.putIfAbsent(member.name(), name);
          if (name.indexOf('_') < 0) {
            members.put(member.name(), name);
          }
        }
      }
    }
    List<String> listed = new ArrayList<>();
    for (String name : members.values()) {
      listed.add(listed.size() < MAX_LISTED ? type + "." + name : "...");
      if (listed.size() > MAX_LISTED) {
        break;
      }
    }
    return listed.isEmpty() ? null : String.join(", ", listed);
  }

  private boolean isLibraryCollection(Type type) {
    return TypeFacts.is(type, TypeKind.CLASS)
        && ProgramClass.of(type) == null
        && !HostValues.isHostType(type)
        && binder.resolver.subtyping.sequenceElement(type) != null;
  }

  public @Nullable String forMixedNumbers(Type left, Type right) {
    Type one = TypeFacts.withoutNullable(left);
    Type other = TypeFacts.withoutNullable(right);
    return (isDecimal(one) && Numbers.isReal(other)) || (isDecimal(other) && Numbers.isReal(one))
        ? "end a literal with 'm' to make it a 'decimal', as in 1.5m, or cast with '(decimal)'"
        : null;
  }

  /** Points to the method that does an operator's work, as those of {@code BigDecimal} do. */
  public @Nullable String forOperator(BinaryOperator operator, Type left, Type right) {
    String mixed = forMixedNumbers(left, right);
    if (mixed != null) {
      return mixed;
    }
    if (binder.has(Feature.LAMBDAS)) {
      OperandHints operands = new OperandHints(binder);
      String hint = operands.forOperator(operator, left, right);
      hint = hint != null ? hint : forOtherKinds(operator, asNumber(left), asNumber(right));
      if (hint != null) {
        return hint;
      }
    }
    String method =
        switch (operator) {
          case ADD -> "Add";
          case SUBTRACT -> "Subtract";
          case MULTIPLY -> "Multiply";
          case DIVIDE -> "Divide";
          case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> "CompareTo";
          default -> null;
        };
    return method != null
            && left.isReference()
            && ProgramClass.of(left) == null
            && !binder.resolver.lookup.declaredIn(left, method).isEmpty()
        ? "call its method '" + method + "'"
        : null;
  }

  public @Nullable String forCondition(Expression condition, Type type) {
    if (TypeFacts.nullableUnderlying(type) == BuiltinType.BOOL) {
      return "it may be null; add '== true'";
    }
    return condition instanceof AssignmentExpression assignment && assignment.operator() == null
        ? "'=' assigns, and '==' compares"
        : forTest(condition.span(), type, true);
  }

  /**
   * Says how to ask whether a value is there, or is not, where other languages take the value
   * itself as a condition.
   */
  public @Nullable String forTest(Span span, Type type, boolean present) {
    if (!binder.has(Feature.LAMBDAS) || span.text().length() > MAX_QUOTED) {
      return null;
    }
    String value = span.text();
    String test = null;
    if (type == BuiltinType.STRING) {
      test = (present ? "!" : "") + "string.IsNullOrEmpty(" + value + ")";
    } else if (binder.resolver.subtyping.sequenceElement(type) != null) {
      test = (present ? "" : "!") + value + ".Any()";
    } else if (Types.javaClass(type) == Optional.class) {
      test = (present ? "" : "!") + value + ".HasValue";
    } else if (TypeFacts.is(type, TypeKind.DELEGATE) && givesCondition(type)) {
      return "add '()' to call it";
    } else if (isDecimal(type)) {
      test = value + (present ? " != 0" : " == 0");
    } else if (Numbers.isNumeric(type) || (TypeFacts.mayBeNull(type) && type != BuiltinType.NULL)) {
      test = value + (present ? " != " : " == ") + (Numbers.isNumeric(type) ? "0" : "null");
    }
    return test == null ? null : "say what to test, as in '" + test + "'";
  }

  private @Nullable String forOtherKind(BoundExpression value, Type to) {
    Type from = value.type();
    OperandHints operands = new OperandHints(binder);
    boolean wantsNumber = Numbers.isNumeric(to) || isDecimal(to);
    if (from == BuiltinType.STRING && operands.forValue(to, from) != null) {
      return operands.forValue(to, from);
    }
    if (isDecimal(from) && to == BuiltinType.INT) {
      return "keep the fraction in a 'decimal', as in 'decimal sum = 0', or drop it with '(int)'";
    }
    if (from == BuiltinType.BOOL && (wantsNumber || to == BuiltinType.STRING)) {
      return to == BuiltinType.STRING
          ? "choose a text with '? :', as in 'condition ? \"yes\" : \"no\"'"
          : "choose a number with '? :', as in 'condition ? 1 : 0'";
    }
    if (from == BuiltinType.STRING && wantsNumber && to != BuiltinType.CHAR) {
      if (value instanceof BoundConcat) {
        return null;
      }
      return value instanceof BoundConstant
          ? "a number has no quotes"
          : "read the number with '" + operands.plain(to) + ".Parse(text)'";
    }
    if (to == BuiltinType.STRING && TypeFacts.isValueType(from)) {
      return "make a text of it with '.ToString()'";
    }
    if (to == BuiltinType.BOOL && !(value instanceof BoundConstant)) {
      return forTest(value.span(), from, true);
    }
    Type element = binder.resolver.subtyping.sequenceElement(from);
    if (element == null || from == BuiltinType.STRING || ArrayTypes.rank(from) > 1) {
      return null;
    }
    if (element.equals(binder.resolver.subtyping.sequenceElement(to))
        && (to instanceof ArrayType
            || TypeFacts.is(to, WellKnownType.LIST)
            || TypeFacts.is(to, WellKnownType.GENERIC_LIST)
            || TypeFacts.is(to, WellKnownType.GENERIC_COLLECTION)
            || TypeFacts.is(to, WellKnownType.READ_ONLY_LIST)
            || TypeFacts.is(to, WellKnownType.READ_ONLY_COLLECTION))) {
      return "copy the items with '." + (to instanceof ArrayType ? "ToArray" : "ToList") + "()'";
    }
    return element.equals(to)
        ? "it is a sequence; take one value from it with '.First()'"
            + (wantsNumber ? ", '.Sum()' or '.Max()'" : "")
        : wantsNumber
            ? "it is a sequence; make a number of it with '.Count()' or '.Sum(item => ...)'"
            : null;
  }

  private static @Nullable String forOtherKinds(BinaryOperator operator, Type left, Type right) {
    boolean mixesText =
        (left == BuiltinType.STRING && Numbers.isNumeric(right))
            || (right == BuiltinType.STRING && Numbers.isNumeric(left));
    return switch (operator) {
      case AND_ALSO, OR_ELSE ->
          left != BuiltinType.BOOL
              ? (operator == BinaryOperator.OR_ELSE && TypeFacts.mayBeNull(left)
                  ? "to choose a value in place of null, write '??'; in a pattern, write 'or'"
                  : null)
              : TypeFacts.isNullable(right)
                  ? "it may be null; add '== true'"
                  : "each side needs a comparison of its own, as in 'x == 1 "
                      + operator.symbol()
                      + " x == 2', or write 'x is 1 or 2'";
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL -> {
        if (left == BuiltinType.BOOL && Numbers.isNumeric(right)) {
          yield operator == BinaryOperator.EQUAL || operator == BinaryOperator.NOT_EQUAL
              ? "compare it with 'true' or 'false'"
              : "comparisons do not chain; write 'a < x && x < b'";
        }
        yield mixesText
            ? (left == BuiltinType.CHAR || right == BuiltinType.CHAR
                ? "a text has double quotes, and a char single ones"
                : "a number has no quotes; read one from a text with 'int.Parse(text)'")
            : null;
      }
      case AND ->
          left == BuiltinType.STRING || right == BuiltinType.STRING
              ? "texts are joined with '+'"
              : null;
      case XOR ->
          Numbers.isNumeric(left) && Numbers.isNumeric(right)
              ? "for a power, write 'Math.Pow(a, b)'"
              : null;
      default -> mixesText ? "read a number from a text with 'int.Parse(text)'" : null;
    };
  }
}
