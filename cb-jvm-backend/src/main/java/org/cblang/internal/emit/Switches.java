package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrSwitch;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.objectweb.asm.Label;

/** Emits a switch: on ints directly, and on longs and strings through their hash codes. */
final class Switches {
  /** A table is used while it has at most this many entries for each case. */
  private static final int MAX_TABLE_SPREAD = 3;

  private record Choice(IrConstant value, Label section) {}

  private final Code code;
  private final Expressions expressions;
  private final Statements statements;

  Switches(Code code, Expressions expressions, Statements statements) {
    this.code = code;
    this.expressions = expressions;
    this.statements = statements;
  }

  void emit(IrSwitch statement) {
    Label otherwise = new Label();
    Label end = new Label();
    List<Label> sections = new ArrayList<>();
    TreeMap<Integer, List<Choice>> byHash = new TreeMap<>();
    for (IrCase section : statement.cases()) {
      sections.add(new Label());
      for (IrConstant value : section.values()) {
        byHash.putIfAbsent(Objects.hashCode(value.value()), new ArrayList<>());
        Objects.requireNonNull(byHash.get(Objects.hashCode(value.value())))
            .add(new Choice(value, sections.get(sections.size() - 1)));
      }
    }
    expressions.value(statement.value());
    if (statement.value().type() == BuiltinType.INT) {
      List<Label> targets = new ArrayList<>();
      for (List<Choice> choices : byHash.values()) {
        targets.add(choices.get(0).section);
      }
      dispatch(new ArrayList<>(byHash.keySet()), targets, otherwise);
    } else {
      dispatchByHash(statement.value(), byHash, otherwise);
    }
    for (int i = 0; i < sections.size(); i++) {
      code.place(sections.get(i));
      statements.emit(statement.cases().get(i).body());
      code.jump(end);
    }
    code.place(otherwise);
    if (statement.otherwise() != null) {
      statements.emit(statement.otherwise());
    }
    code.place(end);
  }

  private void dispatchByHash(
      IrExpression value, Map<Integer, List<Choice>> byHash, Label otherwise) {
    int scope = code.openScope();
    LocalSymbol kept = LocalSymbol.temporary(value.type());
    IrExpression read = new IrGetLocal(value.span(), kept);
    code.declare(kept);
    expressions.value(read);
    if (value.type() == BuiltinType.LONG) {
      code.callStatic("java/lang/Long", "hashCode", "(J)I");
    } else {
      code.callStatic(code.types.name(Objects.class), "hashCode", "(Ljava/lang/Object;)I");
    }
    List<Label> buckets = new ArrayList<>();
    for (int i = 0; i < byHash.size(); i++) {
      buckets.add(new Label());
    }
    dispatch(new ArrayList<>(byHash.keySet()), buckets, otherwise);
    Iterator<Label> bucket = buckets.iterator();
    for (List<Choice> choices : byHash.values()) {
      code.place(bucket.next());
      for (Choice choice : choices) {
        expressions.conditions.jump(
            new IrBinary(
                value.span(), BuiltinType.BOOL, read, IrBinaryOperator.EQUAL, choice.value),
            true,
            choice.section);
      }
      code.jump(otherwise);
    }
    code.closeScope(scope);
  }

  private void dispatch(List<Integer> sortedKeys, List<Label> targets, Label otherwise) {
    int[] keys = new int[sortedKeys.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = sortedKeys.get(i);
    }
    long range = keys.length == 0 ? 1 : (long) keys[keys.length - 1] - keys[0] + 1;
    if (range > (long) MAX_TABLE_SPREAD * keys.length) {
      code.out.visitLookupSwitchInsn(otherwise, keys, targets.toArray(new Label[0]));
      return;
    }
    Label[] table = new Label[(int) range];
    Arrays.fill(table, otherwise);
    for (int i = 0; i < keys.length; i++) {
      table[keys[i] - keys[0]] = targets.get(i);
    }
    code.out.visitTableSwitchInsn(keys[0], keys[keys.length - 1], otherwise, table);
  }
}
