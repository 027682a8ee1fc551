package org.cblang.internal.hint;

import java.util.List;
import org.cblang.ast.BinaryOperator;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.resolve.Resolver;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Hints for an operator that does not take its operands. */
public final class OperatorHints extends Hints {
  private final ConversionHints conversions;
  private final BoundExpression left;
  private final BinaryOperator operator;
  private final BoundExpression right;

  public OperatorHints(
      Resolver resolver, BoundExpression left, BinaryOperator operator, BoundExpression right) {
    super(resolver);
    this.conversions = new ConversionHints(resolver);
    this.left = left;
    this.operator = operator;
    this.right = right;
  }

  public @Nullable String find() {
    String hint =
        !isModern()
            ? null
            : switch (operator) {
              case AND_ALSO, OR_ELSE -> logical();
              case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> comparison();
              case AND, OR -> left.type() == BuiltinType.BOOL ? logical() : arithmetic();
              default -> arithmetic();
            };
    return hint != null ? hint : method();
  }

  private @Nullable String logical() {
    if (left instanceof BoundConstant
        && right instanceof BoundConstant
        && left.type() == right.type()) {
      return "each value needs a call or a comparison of its own, joined with '"
          + operator.symbol()
          + "'; in a pattern, write 'or'";
    }
    if (operator == BinaryOperator.AND_ALSO
        && left.type() == BuiltinType.BOOL
        && right instanceof BoundConstant
        && !left.span().text().contains("=")) {
      return "choose a value with '? :', as in '"
          + Quotes.of(left, "condition")
          + " ? "
          + Quotes.of(right, "a")
          + " : ...'";
    }
    if (plain(left.type()) != BuiltinType.BOOL) {
      return operator == BinaryOperator.OR_ELSE
              && TypeFacts.mayBeNull(left.type())
              && resolver.conversions.isImplicit(right, left.type())
          ? "to choose a value in place of null, write '??'; in a pattern, write 'or'"
          : conversions.forTest(left, true);
    }
    if (right instanceof BoundConstant || (right instanceof BoundField && isEnum(right.type()))) {
      String value = Quotes.of(right, "b");
      if (left instanceof BoundBinary test
          && (test.operator() == Operator.NOT_EQUAL || test.operator() == Operator.NOT_SAME)) {
        return "each side needs a comparison of its own, as in 'x != a && x != "
            + value
            + "', or write 'x is not (a or "
            + value
            + ")'";
      }
      return "each side needs a comparison of its own, as in 'x == a "
          + operator.symbol()
          + " x == "
          + value
          + "', or write 'x is a or "
          + value
          + "'";
    }
    return conversions.forTest(right.type() == BuiltinType.BOOL ? left : right, true);
  }

  private @Nullable String comparison() {
    boolean isEquality = operator == BinaryOperator.EQUAL || operator == BinaryOperator.NOT_EQUAL;
    if (left.type() == BuiltinType.BOOL
        && !isEquality
        && right.type() != BuiltinType.BOOL
        && (left instanceof BoundBinary || left instanceof BoundCall)) {
      return "comparisons do not chain; write 'a < x && x < b'";
    }
    if (left.type() == BuiltinType.STRING && right.type() == BuiltinType.STRING) {
      return "order texts with 'string.Compare("
          + Quotes.of(left, "a")
          + ", "
          + Quotes.of(right, "b")
          + ") "
          + operator.symbol()
          + " 0'";
    }
    if (left.type() instanceof TypeVariable && left.type().equals(right.type())) {
      return isEquality
          ? "write 'EqualityComparer<" + left.type() + ">.Default.Equals(a, b)'"
          : "add 'where "
              + left.type()
              + " : IComparable<"
              + left.type()
              + ">', and write 'a.CompareTo(b) "
              + operator.symbol()
              + " 0'";
    }
    String hint = compared(left, right, isEquality);
    hint = hint != null ? hint : compared(right, left, isEquality);
    return hint != null ? hint : mixed();
  }

  private @Nullable String compared(
      BoundExpression subject, BoundExpression other, boolean isEquality) {
    Type type = subject.type();
    String literal = conversions.forLiteral(type, other);
    if (literal != null) {
      return literal;
    }
    if (plain(type) == BuiltinType.BOOL && !(subject instanceof BoundConstant)) {
      return "it is a condition already; use it alone, or compare it with 'true' or 'false'";
    }
    if (type == BuiltinType.STRING
        && other instanceof BoundConstant constant
        && constant.value() instanceof Boolean truth) {
      return "it is a text; compare it with \"" + truth + "\"";
    }
    if (type == BuiltinType.CHAR && other.type() == BuiltinType.STRING) {
      return "a text has double quotes, and a char single ones";
    }
    List<String> fitting =
        isEnum(type)
            ? List.of()
            : valuesOf(type, member -> resolver.conversions.isImplicit(other, member));
    if (!fitting.isEmpty()) {
      return "compare one of its members: " + list(fitting);
    }
    Type element = elementOf(type);
    if (element == null || elementOf(other.type()) != null) {
      return type == BuiltinType.STRING
              && other instanceof BoundConstant
              && isNumber(other.type())
              && !(subject instanceof BoundConstant)
          ? (isEquality ? "put the number in quotes, or " : "")
              + "read a number from the text with '"
              + other.type()
              + ".Parse("
              + Quotes.of(subject, "text")
              + ")'"
              + (isEquality ? "" : ", or compare its '.Length'")
          : null;
    }
    String items = Quotes.asOperand(subject, "items");
    if (resolver.conversions.isImplicit(other, element)) {
      return "it is a sequence; write '"
          + items
          + (isEquality
              ? ".Contains(" + Quotes.of(other, "value")
              : ".Any(item => item " + operator.symbol() + " " + Quotes.of(other, "value"))
          + ")'";
    }
    return isNumber(other.type())
        ? "it is a sequence; count its items with '" + items + ".Count()'"
        : null;
  }

  private @Nullable String arithmetic() {
    if (operator == BinaryOperator.XOR && isNumber(left.type()) && isNumber(right.type())) {
      return "for a power, write 'Math.Pow("
          + (isDecimal(left.type()) ? "(double)" : "")
          + "a, b)'";
    }
    if (isDate(left.type())
        && isNumber(right.type())
        && (operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT)) {
      return "move a date with '.AddDays("
          + (operator == BinaryOperator.ADD ? "" : "-")
          + Quotes.asOperand(right, "n")
          + ")', '.AddMonths' or '.AddYears'";
    }
    if (isDate(left.type()) && isDate(right.type()) && operator == BinaryOperator.SUBTRACT) {
      return "count the days between two 'DateOnly' values with 'a.DayNumber - b.DayNumber'";
    }
    if (left.type() == BuiltinType.STRING || right.type() == BuiltinType.STRING) {
      if (operator == BinaryOperator.AND) {
        return "texts are joined with '+'";
      }
      if (operator == BinaryOperator.SUBTRACT && left.type() == right.type()) {
        return "take a part out of a text with '.Replace(part, \"\")'";
      }
      if (operator == BinaryOperator.MULTIPLY
          && textOf(left) != null
          && right.type() == BuiltinType.INT) {
        return "repeat a text with 'string.Concat(Enumerable.Repeat(text, count))'";
      }
    }
    if (operator == BinaryOperator.ADD
        && elementOf(left.type()) != null
        && !isNumber(right.type())) {
      return "join sequences with 'a.Concat(b)', or add an item with 'a.Append(item)'";
    }
    return mixed();
  }

  /** Says how the operand that is no number, or the wrong kind of one, becomes one. */
  private @Nullable String mixed() {
    boolean leftIsWanted = isDecimal(left.type()) || !isNumber(right.type());
    BoundExpression number = leftIsWanted ? left : right;
    BoundExpression other = leftIsWanted ? right : left;
    boolean needsChange =
        !isNumber(other.type())
            || (isDecimal(number.type()) && Numbers.isReal(plain(other.type())));
    return isNumber(number.type()) && needsChange && other.type() != BuiltinType.NULL
        ? conversions.forConversion(other, plain(number.type()))
        : null;
  }

  /** Points to the method that does an operator's work, as those of {@code BigDecimal} do. */
  private @Nullable String method() {
    String method =
        switch (operator) {
          case ADD -> "Add";
          case SUBTRACT -> "Subtract";
          case MULTIPLY -> "Multiply";
          case DIVIDE -> "Divide";
          case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> "CompareTo";
          default -> null;
        };
    Type type = left.type();
    return method != null
            && type.isReference()
            && ProgramClass.of(type) == null
            && !resolver.lookup.declaredIn(type, method).isEmpty()
        ? "call its method '" + method + "'"
        : null;
  }
}
