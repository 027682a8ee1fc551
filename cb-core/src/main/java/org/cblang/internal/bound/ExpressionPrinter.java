package org.cblang.internal.bound;

import java.util.List;
import java.util.Locale;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Prints expressions, patterns and their parts for a {@link BoundPrinter}. */
final class ExpressionPrinter {
  private final BoundPrinter out;

  ExpressionPrinter(BoundPrinter out) {
    this.out = out;
  }

  static String prefix(RefKind refKind) {
    return refKind == RefKind.NONE ? "" : refKind.name().toLowerCase(Locale.ROOT) + " ";
  }

  void print(BoundNode node) {
    if (node instanceof BoundExpression expression) {
      expression(expression);
    } else if (node instanceof BoundPattern pattern) {
      pattern(pattern);
    } else if (node instanceof BoundArgument argument) {
      out.write(prefix(argument.refKind()), argument.value());
    } else if (node instanceof BoundText text) {
      out.write(
          text.value(),
          text.alignment() == 0 ? "" : "," + text.alignment(),
          BoundPrinter.before(":", text.format()),
          text.format());
    } else if (node instanceof BoundInput input) {
      out.write(input.variable(), " = ", input.value());
    } else if (node instanceof BoundCase label) {
      out.write(label.pattern(), BoundPrinter.before(" when ", label.guard()), label.guard());
    } else if (node instanceof BoundArm arm) {
      out.write(arm.label(), " => ", arm.value());
    }
  }

  private void expression(BoundExpression node) {
    Type type = node.type();
    switch (node.kind()) {
      case CONSTANT -> constant((BoundConstant) node);
      case DEFAULT -> out.write("default(", type, ")");
      case VARIABLE -> out.write(((BoundVariable) node).variable());
      case THIS -> out.write("this");
      case GLOBAL -> out.write(((BoundGlobal) node).global().name());
      case FIELD ->
          member(
              ((BoundField) node).receiver(),
              ((BoundField) node).owner(),
              ((BoundField) node).field().name());
      case PROPERTY -> property((BoundProperty) node);
      case ELEMENT ->
          out.write(((BoundElement) node).array(), "[", ((BoundElement) node).indexes(), "]");
      case LENGTH -> out.write(((BoundLength) node).array(), ".Length");
      case DISCARD -> out.write("_");
      case CALL -> {
        method(((BoundCall) node).receiver(), ((BoundCall) node).method());
        out.write("(", ((BoundCall) node).arguments(), ")");
      }
      case NEW -> out.write("new ", type, "(", ((BoundNew) node).arguments(), ")");
      case NEW_ARRAY -> array((BoundNewArray) node);
      case TUPLE -> out.write("(", ((BoundTuple) node).elements(), ")");
      case UNARY ->
          out.write(((BoundUnary) node).operator().symbol(), ((BoundUnary) node).operand());
      case BINARY ->
          out.write(
              "(",
              ((BoundBinary) node).left(),
              " ",
              ((BoundBinary) node).operator().symbol(),
              " ",
              ((BoundBinary) node).right(),
              ")");
      case IS_NULL -> out.write("(", ((BoundIsNull) node).operand(), " is null)");
      case CONCAT -> out.write("concat(", ((BoundConcat) node).parts(), ")");
      case CONVERSION ->
          out.write(
              ((BoundConversion) node).conversion().name().toLowerCase(Locale.ROOT),
              "<",
              type,
              ">(",
              ((BoundConversion) node).operand(),
              ")");
      case TYPE_TEST ->
          out.write(
              "(", ((BoundTypeTest) node).operand(), " is ", ((BoundTypeTest) node).tested(), ")");
      case AS -> out.write("(", ((BoundAs) node).operand(), " as ", type, ")");
      case TYPE_OF -> out.write("typeof(", ((BoundTypeOf) node).operand(), ")");
      case LAMBDA -> out.write("new ", type, "(", ((BoundLambda) node).function(), ")");
      case METHOD_DELEGATE -> {
        out.write("new ", type, "(");
        method(((BoundMethodDelegate) node).receiver(), ((BoundMethodDelegate) node).method());
        out.write(")");
      }
      case THROW_EXPRESSION -> out.write("throw ", ((BoundThrowExpression) node).exception());
      case TYPE_NAME -> out.write(type);
      case NAMESPACE -> out.write(((BoundNamespace) node).name());
      case UNCONVERTED -> out.write("unconverted<", type, ">");
      case ERROR -> out.write("error(", ((BoundError) node).children(), ")");
      default -> ordered(node);
    }
  }

  /** Prints the expressions that choose among their parts, or run them in order. */
  private void ordered(BoundExpression node) {
    if (node instanceof BoundConditional choice) {
      out.write("(", choice.condition(), " ? ", choice.whenTrue(), " : ", choice.whenFalse(), ")");
    } else if (node instanceof BoundConditionalAccess access) {
      out.write(
          "(",
          access.receiver(),
          " is {} ",
          access.present(),
          " ? ",
          access.whenNotNull(),
          " : null)");
    } else if (node instanceof BoundCoalesce choice) {
      out.write(
          "(",
          choice.left(),
          " is {} ",
          choice.present(),
          " ? ",
          choice.whenNotNull(),
          " : ",
          choice.right(),
          ")");
    } else if (node instanceof BoundAssignment assignment) {
      out.write(assignment.target(), " = ", assignment.value());
    } else if (node instanceof BoundCompoundAssignment update) {
      out.write(
          update.form().name().toLowerCase(Locale.ROOT),
          "(",
          update.target(),
          ", ",
          update.current(),
          " => ",
          update.value(),
          ")");
    } else if (node instanceof BoundDeconstruction parts) {
      out.write("(", parts.targets(), ") = ");
      steps(parts.steps(), parts.values());
    } else if (node instanceof BoundSequence sequence) {
      steps(sequence.steps(), List.of(sequence.value()));
    } else if (node instanceof BoundIsPattern test) {
      out.write("match (", test.input(), ") ", test.pattern());
    } else if (node instanceof BoundSwitchExpression choice) {
      out.write(
          "switch (",
          choice.input(),
          ") { ",
          choice.arms(),
          BoundPrinter.before(", _ => ", choice.unmatched()),
          choice.unmatched(),
          " }");
    }
  }

  private void steps(List<BoundExpression> steps, List<BoundExpression> values) {
    out.write("{ ");
    for (BoundExpression step : steps) {
      out.write(step, "; ");
    }
    out.write(values, " }");
  }

  private void pattern(BoundPattern node) {
    switch (node.kind()) {
      case NULL -> out.write(((BoundNullPattern) node).subject(), " is null");
      case TYPE ->
          out.write(
              ((BoundTypePattern) node).subject(), " is ", ((BoundTypePattern) node).tested());
      case COMPARISON -> {
        BoundComparisonPattern test = (BoundComparisonPattern) node;
        out.write(test.subject(), " ", test.operator().symbol(), " ", test.value());
      }
      case EVALUATION -> out.write(((BoundEvaluationPattern) node).step());
      case NOT -> out.write("not ", ((BoundNotPattern) node).negated());
      case LOGICAL -> {
        BoundLogicalPattern logical = (BoundLogicalPattern) node;
        out.write(logical.patterns().isEmpty() ? "(_" : "(");
        out.join(logical.patterns(), logical.isAnd() ? " and " : " or ");
        out.write(")");
      }
    }
  }

  private void constant(BoundConstant node) {
    Object value = node.value();
    if (node.field() != null) {
      out.write(node.field());
    } else if (value instanceof String || value instanceof Character) {
      String quote = value instanceof String ? "\"" : "'";
      out.write(
          quote,
          value.toString().replace("\\", "\\\\").replace("\n", "\\n").replace(quote, "\\" + quote),
          quote);
    } else if (value == null
        || node.type() == BuiltinType.INT
        || node.type() == BuiltinType.BOOL
        || node.type() == BuiltinType.DOUBLE) {
      out.write(String.valueOf(value));
    } else {
      out.write(
          "(",
          node.type(),
          ") ",
          Numbers.isIntegral(node.type()) ? Numbers.valueOf(value, node.type()) : value);
    }
  }

  private void array(BoundNewArray node) {
    out.write("new ", ArrayTypes.element(node.type()), "[", node.sizes(), "]");
    if (node.elements() != null) {
      out.write(" { ", node.elements(), " }");
    }
  }

  private void property(BoundProperty node) {
    if (node.indexes().isEmpty()) {
      member(node.receiver(), node.property().owner(), node.property().name());
    } else {
      out.write(node.receiver(), "[", node.indexes(), "]");
    }
  }

  private void method(@Nullable BoundExpression receiver, MethodInstance method) {
    if (method.method().kind() == MethodInfo.Kind.LOCAL_FUNCTION) {
      out.write(method.method().name());
    } else {
      member(receiver, method.owner(), method.method().name());
    }
    if (!method.typeArguments().isEmpty()) {
      out.write("<", method.typeArguments(), ">");
    }
  }

  private void member(@Nullable BoundExpression receiver, Type owner, String name) {
    out.write(receiver != null ? receiver : owner, ".", name);
  }
}
