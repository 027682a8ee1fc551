package org.cblang.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cblang.internal.trees.LiteralText;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MemberSymbol;
import org.jspecify.annotations.Nullable;

/** Prints the expressions of one method, and gives each of its locals a name of its own. */
final class ExpressionPrinter {
  private final Map<LocalSymbol, String> names = new HashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  String declaration(LocalSymbol local) {
    return local.type() + " " + name(local);
  }

  /** Prints a statement that may stand in an {@link IrSequence}. */
  String step(IrStatement node) {
    if (node instanceof IrDeclare declare) {
      return declaration(declare.local())
          + (declare.initializer() == null ? "" : " = " + print(declare.initializer()));
    }
    return node instanceof IrEvaluate evaluate
        ? print(evaluate.expression())
        : "<" + node.kind() + ">";
  }

  String list(List<? extends IrExpression> nodes) {
    List<String> texts = new ArrayList<>();
    for (IrExpression node : nodes) {
      texts.add(print(node));
    }
    return String.join(", ", texts);
  }

  String print(IrExpression node) {
    return switch (node.kind()) {
      case CONSTANT -> constant(((IrConstant) node).value());
      case THIS -> "this";
      case GET_LOCAL -> name(((IrGetLocal) node).local());
      case SET_LOCAL ->
          name(((IrSetLocal) node).local()) + " = " + print(((IrSetLocal) node).value());
      case GET_FIELD -> member(((IrGetField) node).receiver(), ((IrGetField) node).field());
      case SET_FIELD -> {
        IrSetField set = (IrSetField) node;
        yield member(set.receiver(), set.field()) + " = " + print(set.value());
      }
      case GET_ELEMENT -> element(((IrGetElement) node).array(), ((IrGetElement) node).index());
      case SET_ELEMENT -> {
        IrSetElement set = (IrSetElement) node;
        yield element(set.array(), set.index()) + " = " + print(set.value());
      }
      case GET_GLOBAL -> "global::" + ((IrGetGlobal) node).global();
      case SET_GLOBAL ->
          "global::" + ((IrSetGlobal) node).global() + " = " + print(((IrSetGlobal) node).value());
      case LENGTH -> "length(" + print(((IrLength) node).array()) + ")";
      case UNARY -> ((IrUnary) node).operator().symbol() + operand(((IrUnary) node).operand());
      case BINARY -> {
        IrBinary binary = (IrBinary) node;
        yield operand(binary.left())
            + " "
            + binary.operator().symbol()
            + " "
            + operand(binary.right());
      }
      case CONDITIONAL -> {
        IrConditional choice = (IrConditional) node;
        yield operand(choice.condition())
            + " ? "
            + operand(choice.whenTrue())
            + " : "
            + operand(choice.whenFalse());
      }
      case CONVERT -> {
        IrConvert convert = (IrConvert) node;
        yield convert.conversion().name().toLowerCase(Locale.ROOT)
            + "<"
            + convert.type()
            + ">("
            + print(convert.operand())
            + ")";
      }
      case TYPE_TEST ->
          operand(((IrTypeTest) node).operand()) + " is " + ((IrTypeTest) node).tested();
      case CONCAT -> "concat(" + list(((IrConcat) node).parts()) + ")";
      case CALL -> {
        IrCall call = (IrCall) node;
        yield (call.exact() ? "exact<" + call.method().owner() + "> " : "")
            + member(call.receiver(), call.method())
            + "("
            + list(call.arguments())
            + ")";
      }
      case NEW -> "new " + node.type() + "(" + list(((IrNew) node).arguments()) + ")";
      case NEW_ARRAY -> "new " + node.type() + "(" + print(((IrNewArray) node).length()) + ")";
      case ARRAY_OF -> "new " + node.type() + " {" + list(((IrArrayOf) node).elements()) + "}";
      case SEQUENCE -> sequence((IrSequence) node);
    };
  }

  private String operand(IrExpression node) {
    return switch (node.kind()) {
      case SET_LOCAL, SET_FIELD, SET_ELEMENT, SET_GLOBAL, UNARY, BINARY, CONDITIONAL, TYPE_TEST ->
          "(" + print(node) + ")";
      default -> print(node);
    };
  }

  private String member(@Nullable IrExpression receiver, MemberSymbol member) {
    return (receiver == null ? member.owner().toString() : operand(receiver)) + "." + member.name();
  }

  private String element(IrExpression array, IrExpression index) {
    return operand(array) + "[" + print(index) + "]";
  }

  private String sequence(IrSequence node) {
    StringBuilder text = new StringBuilder("{");
    for (IrStatement statement : node.statements()) {
      text.append(step(statement)).append("; ");
    }
    return text.append(print(node.result())).append('}').toString();
  }

  private String name(LocalSymbol local) {
    return names.computeIfAbsent(
        local,
        unnamed -> {
          int number = namesakes.merge(unnamed.name(), 1, Integer::sum);
          return number == 1 ? unnamed.name() : unnamed.name() + "#" + number;
        });
  }

  private static String constant(@Nullable Object value) {
    if (value instanceof String text) {
      return LiteralText.quote(text, '"');
    }
    if (value instanceof Character) {
      return LiteralText.quote(value.toString(), '\'');
    }
    return value + (value instanceof Long ? "L" : value instanceof Float ? "f" : "");
  }
}
