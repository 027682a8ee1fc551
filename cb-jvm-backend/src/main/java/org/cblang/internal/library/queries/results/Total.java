package org.cblang.internal.library.queries.results;

import java.util.List;
import java.util.Objects;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.library.numbers.Decimals;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Arithmetic;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.jspecify.annotations.Nullable;

/** The sum of a sequence's numbers, added from left to right, and how many were not null. */
final class Total {
  /** A type of number, and how .NET adds it. */
  enum Kind {
    INT,
    LONG,
    /** Added as doubles, and rounded once. */
    FLOAT,
    DOUBLE,
    DECIMAL
  }

  private final Kind kind;
  private long count;
  private long integer;
  private double real;
  private @Nullable CbDecimal decimal;

  private Total(Kind kind) {
    this.kind = kind;
  }

  static Object sum(Budget budget, Kind kind, Iterable<?> source, @Nullable Delegate1 selector) {
    Total total = new Total(kind);
    total.add(budget, source, selector);
    if (kind == Kind.INT) {
      return (int) total.integer;
    } else if (kind == Kind.LONG) {
      return total.integer;
    } else if (kind == Kind.DECIMAL) {
      return Objects.requireNonNullElse(total.decimal, CbDecimal.DEFAULT);
    }
    return kind == Kind.FLOAT ? (Object) (float) total.real : (Object) total.real;
  }

  /** Returns {@link Items#MISSING} if there is no number. */
  static Object average(
      Budget budget, Kind kind, Iterable<?> source, @Nullable Delegate1 selector) {
    Total total = new Total(kind);
    // .NET starts at the first number, which keeps a negative zero, unless it adds a whole list.
    total.real = selector == null && source instanceof List<?> ? 0.0 : -0.0;
    total.add(budget, source, selector);
    if (total.count == 0) {
      return Items.MISSING;
    } else if (total.decimal != null) {
      return Decimals.divide(total.decimal, Decimals.of(total.count));
    }
    double mean = (kind == Kind.LONG ? (double) total.integer : total.real) / (double) total.count;
    return kind == Kind.FLOAT ? (Object) (float) mean : (Object) mean;
  }

  private void add(Budget budget, Iterable<?> source, @Nullable Delegate1 selector) {
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        Object number = selector == null ? items.item() : selector.invoke(budget, items.item());
        if (number != null) {
          add(number);
        }
      }
    }
  }

  private void add(Object number) {
    count++;
    if (kind == Kind.INT) {
      integer = Arithmetic.addChecked((int) integer, ((Number) number).intValue());
    } else if (kind == Kind.LONG) {
      integer = Arithmetic.addChecked(integer, ((Number) number).longValue());
    } else if (kind == Kind.DECIMAL) {
      decimal = decimal == null ? (CbDecimal) number : Decimals.add(decimal, (CbDecimal) number);
    } else {
      real += ((Number) number).doubleValue();
    }
  }

  /** Checks both arguments, in .NET's order, and returns the selector. */
  static Delegate1 selector(Iterable<?> source, Delegate1 selector) {
    Require.notNull(source, "source");
    return Require.notNull(selector, "selector");
  }
}
