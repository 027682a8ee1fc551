package org.cblang.internal.bind;

import org.cblang.ast.BinaryOperator;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Advice for a date, an enum or a sum of money that meets a plain text or number. */
final class OperandHints {
  private final Binder binder;

  OperandHints(Binder binder) {
    this.binder = binder;
  }

  @Nullable String forOperator(BinaryOperator operator, Type left, Type right) {
    Type one = plain(left);
    Type other = plain(right);
    return switch (operator) {
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> {
        String hint = forValue(one, other);
        yield hint != null ? hint : forValue(other, one);
      }
      case ADD, SUBTRACT ->
          isDate(one) && Numbers.isNumeric(other)
              ? "move a date with '.AddDays("
                  + (operator == BinaryOperator.ADD ? "n" : "-n")
                  + ")', '.AddMonths' or '.AddYears'"
              : null;
      case XOR -> one == BuiltinType.DECIMAL ? "for a power, write 'Math.Pow((double)a, b)'" : null;
      default -> null;
    };
  }

  /** Says how a value of the wanted type is written, to one who gave a text or a number. */
  @Nullable String forValue(Type wanted, Type given) {
    Type type = plain(wanted);
    boolean isText = given == BuiltinType.STRING;
    if (!isText && !Numbers.isNumeric(given)) {
      return null;
    }
    if (isDate(type)) {
      return "write a date as 'new " + type + "(2026, 1, 31)', or take a part such as '.Year'";
    }
    if (HostTwins.is(type, "System.TimeOnly")) {
      return "write a time as 'new TimeOnly(17, 30)', or take a part such as '.Hour'";
    }
    if (HostTwins.is(type, "System.TimeSpan")) {
      return "say the unit, as in 'TimeSpan.FromDays(30)', or take the span's '.TotalDays'";
    }
    if (isText && type == BuiltinType.BOOL) {
      return "'true' and 'false' have no quotes";
    }
    String members = Hints.membersOfEnum(binder, type);
    return members == null ? null : "name one of its members: " + members;
  }

  /** Returns the type that C# has for a value, were it not null. */
  Type plain(Type type) {
    Type present = TypeFacts.withoutNullable(type);
    Type twin = binder.resolver.twins.twinOf(present);
    return twin == null ? present : twin;
  }

  private static boolean isDate(Type type) {
    return HostTwins.is(type, "System.DateOnly") || HostTwins.is(type, "System.DateTime");
  }
}
