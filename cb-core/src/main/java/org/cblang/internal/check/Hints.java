package org.cblang.internal.check;

import java.util.List;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.Expression;
import org.cblang.internal.types.Primitives;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Advice for the slips that people make most. Each is null unless the dialect can follow it. */
final class Hints {
  private final Program program;

  Hints(Program program) {
    this.program = program;
  }

  @Nullable String forConversion(IrExpression value, Type to) {
    Type from = value.type();
    if (from == BuiltinType.DOUBLE && to == BuiltinType.FLOAT && value instanceof IrConstant) {
      return "a 'float' literal ends in 'f', as in 1.5f";
    }
    if (from instanceof ArrayType array
        && to instanceof ClassType collection
        && collection.arguments().equals(List.of(array.element()))
        && program.environment.findType("System.Collections.Generic", "List", 1) != null) {
      return "copy the array with 'new List<" + array.element() + ">(...)'";
    }
    boolean castable =
        (Primitives.isNumeric(from) && Primitives.isNumeric(to))
            || (from == BuiltinType.OBJECT && !program.has(Rule.NO_BOXING))
            || (to.isReference() && program.conversions.isImplicit(to, from));
    return castable && program.language.has(Feature.CASTS)
        ? "cast it with '(" + to + ")' if that is what you mean"
        : null;
  }

  /** Points to the method that does an operator's work, as those of {@code BigDecimal} do. */
  @Nullable String forOperator(BinaryOperator operator, Type left) {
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
            && program.sourceOf(left) == null
            && !program.environment.members(left, method).isEmpty()
        ? "call its method '" + method + "'"
        : null;
  }

  @Nullable String forCondition(Expression condition) {
    return condition instanceof AssignmentExpression assignment && assignment.operator() == null
        ? "'=' assigns, and '==' compares"
        : null;
  }

  /** Explains a type that exists, but with another number of type arguments. */
  @Nullable String forArity(String name, List<String> imports) {
    for (int arity = 0; arity <= TypeResolver.MAX_ARITY; arity++) {
      if (program.types.find(name, arity, null, imports) != null) {
        return "'"
            + name
            + "' takes "
            + (arity == 0 ? "no" : arity)
            + (arity == 1 ? " type argument" : " type arguments");
      }
    }
    return null;
  }

  /** Lists things for a message, with commas between them. */
  static String join(List<?> items) {
    String list = items.toString();
    return list.substring(1, list.length() - 1);
  }
}
