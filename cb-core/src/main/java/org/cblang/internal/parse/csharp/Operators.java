package org.cblang.internal.parse.csharp;

import org.cblang.ast.BinaryOperator;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.language.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Reads the operators of the C# family, of which those that start with '&gt;' are several tokens.
 */
final class Operators {
  private Operators() {}

  /** Returns the binary operator at the cursor, or null. */
  static @Nullable BinaryOperator binary(Cursor in) {
    if (!in.at(Token.GREATER) || !in.touchesNext()) {
      return in.peek().binaryOperator();
    }
    int last = unsignedShift(in) ? 2 : 1;
    if (in.peek(last) == Token.GREATER) {
      return last == 2 ? BinaryOperator.UNSIGNED_SHIFT_RIGHT : BinaryOperator.SHIFT_RIGHT;
    }
    return in.peek(last) == Token.GREATER_OR_EQUAL ? null : BinaryOperator.GREATER;
  }

  private static boolean unsignedShift(Cursor in) {
    return in.peek(1) == Token.GREATER
        && in.touchesNext(in.index() + 1)
        && (in.peek(2) == Token.GREATER || in.peek(2) == Token.GREATER_OR_EQUAL)
        && in.has(Feature.GENERAL_NUMBERS);
  }

  /** Returns the {@code +} of a {@code +=} at the cursor, or null. */
  static @Nullable BinaryOperator compound(Cursor in) {
    return switch (in.peek()) {
      case PLUS_ASSIGN -> BinaryOperator.ADD;
      case MINUS_ASSIGN -> BinaryOperator.SUBTRACT;
      case STAR_ASSIGN -> BinaryOperator.MULTIPLY;
      case SLASH_ASSIGN -> BinaryOperator.DIVIDE;
      case PERCENT_ASSIGN -> BinaryOperator.REMAINDER;
      case AMPERSAND_ASSIGN -> BinaryOperator.AND;
      case BAR_ASSIGN -> BinaryOperator.OR;
      case CARET_ASSIGN -> BinaryOperator.XOR;
      case COALESCE_ASSIGN -> BinaryOperator.COALESCE;
      case SHIFT_LEFT_ASSIGN -> BinaryOperator.SHIFT_LEFT;
      // Any other '>' has been taken as an operator by now, so this one starts an assignment.
      case GREATER ->
          unsignedShift(in) ? BinaryOperator.UNSIGNED_SHIFT_RIGHT : BinaryOperator.SHIFT_RIGHT;
      default -> null;
    };
  }

  /** Consumes an operator, or a plain assignment if it is null. */
  static void skip(Cursor in, @Nullable BinaryOperator operator) {
    int tokens =
        operator == BinaryOperator.UNSIGNED_SHIFT_RIGHT
            ? 3
            : operator == BinaryOperator.SHIFT_RIGHT ? 2 : 1;
    for (int i = 0; i < tokens; i++) {
      in.advance();
    }
  }

  /** Reports the operator at the cursor if the dialect lacks it. */
  static void check(Cursor in, BinaryOperator operator) {
    Feature feature =
        switch (operator) {
          case REMAINDER -> Feature.REMAINDER;
          case AND, OR, XOR -> Feature.BITWISE_OPERATORS;
          case SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT -> Feature.SHIFTS;
          case COALESCE -> Feature.COALESCE;
          default -> null;
        };
    if (feature != null && !in.has(feature)) {
      in.allowIf(feature, "'" + operator.symbol() + "' operator");
    }
  }
}
