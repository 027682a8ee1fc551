package org.cblang.internal.library.text;

import java.util.Objects;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbIndexOutOfRangeException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.formats.RealText;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.Text.StringBuilder}. */
@Signature("class System.Text.StringBuilder")
public final class CbStringBuilder implements Text.Budgeted {
  private static final int FIRST_CAPACITY = 16;
  private static final int LARGEST_GROWTH = 8000;

  private final StringBuilder chars = new StringBuilder();

  /** The length up to which room has been paid for. */
  private long paid;

  /** Only a number to report, since taking it would let a script hold memory that it never uses. */
  private int capacity = FIRST_CAPACITY;

  private int maxCapacity = Integer.MAX_VALUE;

  public CbStringBuilder() {}

  public CbStringBuilder(int capacity) {
    this.capacity = Require.notNegative(capacity, "capacity") == 0 ? FIRST_CAPACITY : capacity;
  }

  public CbStringBuilder(int capacity, int maxCapacity) {
    this(Require.position(capacity, maxCapacity, "capacity"));
    this.maxCapacity = Require.notNegative(maxCapacity - 1, "maxCapacity") + 1;
    this.capacity = Math.min(this.capacity, maxCapacity);
  }

  public CbStringBuilder(Budget budget, @Nullable String value) {
    this(budget, value, FIRST_CAPACITY);
  }

  public CbStringBuilder(Budget budget, @Nullable String value, int capacity) {
    this(budget, value, 0, Operations.orEmpty(value).length(), capacity);
  }

  public CbStringBuilder(
      Budget budget, @Nullable String value, int startIndex, int length, int capacity) {
    this(capacity);
    Append(budget, Operations.orEmpty(value), startIndex, length);
    this.capacity = Math.max(this.capacity, length);
  }

  private void makeRoom(Budget budget, long added) {
    long needed = chars.length() + added;
    if (needed > paid) {
      budget.allocate(2 * (2 * needed - paid));
      Costs.requireTextFits(needed);
      if (needed > maxCapacity) {
        throw new CbArgumentOutOfRangeException("value", "The text would exceed MaxCapacity.");
      }
      paid = Math.min(2 * needed, maxCapacity);
      if (budget != Budget.NONE) {
        // Growing just when it is paid for lets the audit see that it is.
        chars.ensureCapacity((int) paid);
      }
    }
    Costs.scan(budget, added);
  }

  public int get_Capacity() {
    while (capacity < chars.length()) {
      capacity += Math.min(Math.max(capacity, 1), LARGEST_GROWTH);
    }
    return Math.min(capacity, maxCapacity);
  }

  public void set_Capacity(int value) {
    if (value < chars.length() || value > maxCapacity) {
      throw new CbArgumentOutOfRangeException("value");
    }
    capacity = value;
  }

  public int EnsureCapacity(int capacity) {
    set_Capacity(Math.max(get_Capacity(), Require.notNegative(capacity, "capacity")));
    return this.capacity;
  }

  public int get_MaxCapacity() {
    return maxCapacity;
  }

  public int get_Length() {
    return chars.length();
  }

  public void set_Length(Budget budget, int length) {
    makeRoom(budget, Math.max(Require.notNegative(length, "value") - chars.length(), 0));
    chars.setLength(length);
  }

  public char get_Item(int index) {
    if (index < 0 || index >= chars.length()) {
      throw Details.add(
          new CbIndexOutOfRangeException(), Details.indexInText(index, chars.length()));
    }
    return chars.charAt(index);
  }

  public void set_Item(int index, char c) {
    chars.setCharAt(Require.index(index, chars, "index"), c);
  }

  public CbStringBuilder Append(Budget budget, @Nullable String value) {
    if (value != null) {
      makeRoom(budget, value.length());
      chars.append(value);
    }
    return this;
  }

  public CbStringBuilder Append(Budget budget, char value) {
    makeRoom(budget, 1);
    chars.append(value);
    return this;
  }

  public CbStringBuilder Append(Budget budget, int value) {
    // Appending first spares a string, and a number is too short to matter to a limit.
    chars.append(value);
    makeRoom(budget, 0);
    return this;
  }

  public CbStringBuilder Append(Budget budget, long value) {
    chars.append(value);
    makeRoom(budget, 0);
    return this;
  }

  public CbStringBuilder Append(Budget budget, float value) {
    budget.steps(RealText.STEPS);
    return Append(budget, Text.of(value));
  }

  public CbStringBuilder Append(Budget budget, double value) {
    budget.steps(RealText.STEPS);
    return Append(budget, Text.of(value));
  }

  public CbStringBuilder Append(Budget budget, char @Nullable [] value) {
    return Append(budget, StringStatics.create(budget, value));
  }

  @Signature("StringBuilder Append(object value)")
  @Signature("StringBuilder Append(bool value)")
  @Signature("StringBuilder Append(decimal value)")
  @Signature("StringBuilder Append(ulong value)")
  public CbStringBuilder Append(Budget budget, @Nullable Object value) {
    return Append(budget, Text.of(budget, value));
  }

  public CbStringBuilder Append(Budget budget, char value, int repeatCount) {
    return Append(budget, StringStatics.create(budget, value, repeatCount));
  }

  public CbStringBuilder Append(Budget budget, @Nullable String value, int startIndex, int count) {
    if (hasPart(value, startIndex, count)) {
      Require.span(startIndex, count, Objects.requireNonNull(value).length());
      makeRoom(budget, count);
      chars.append(value, startIndex, startIndex + count);
    }
    return this;
  }

  public CbStringBuilder Append(Budget budget, char[] value, int startIndex, int charCount) {
    return hasPart(value, startIndex, charCount)
        ? Append(budget, StringStatics.create(budget, value, startIndex, charCount))
        : this;
  }

  public CbStringBuilder Append(Budget budget, CbStringBuilder value, int startIndex, int count) {
    return hasPart(value, startIndex, count)
        ? Append(budget, value.ToString(budget, startIndex, count))
        : this;
  }

  /** Null is taken for the empty part at the start. */
  private static boolean hasPart(@Nullable Object value, int startIndex, int count) {
    if ((Require.notNegative(startIndex, "startIndex") | Require.notNegative(count, "count"))
        != 0) {
      Require.notNull(value, "value");
    }
    return count > 0;
  }

  /** Stands for .NET's overload that takes an interpolated string. */
  @Signature("StringBuilder Append(IFormatProvider provider, string handler)")
  public CbStringBuilder appendInterpolated(
      Budget budget, @Nullable Object provider, String handler) {
    return Append(budget, handler);
  }

  public CbStringBuilder AppendLine(Budget budget) {
    return Append(budget, '\n');
  }

  public CbStringBuilder AppendLine(Budget budget, @Nullable String value) {
    return Append(budget, value).AppendLine(budget);
  }

  @Signature("StringBuilder AppendLine(IFormatProvider provider, string handler)")
  public CbStringBuilder appendInterpolatedLine(
      Budget budget, @Nullable Object provider, String handler) {
    return AppendLine(budget, handler);
  }

  /** Puts a text in the place of a part, which may be empty. */
  CbStringBuilder splice(Budget budget, int start, int length, String text) {
    Require.span(start, length, chars.length());
    makeRoom(budget, Math.max(text.length() - length, 0));
    Costs.scan(budget, chars.length() - start);
    chars.replace(start, start + length, text);
    return this;
  }

  public CbStringBuilder Clear() {
    chars.setLength(0);
    return this;
  }

  public boolean Equals(Budget budget, @Nullable CbStringBuilder sb) {
    Costs.scan(budget, chars.length());
    return sb != null && chars.compareTo(sb.chars) == 0;
  }

  public String ToString(Budget budget) {
    return text(budget);
  }

  public String ToString(Budget budget, int startIndex, int length) {
    Require.span(startIndex, length, chars.length());
    Costs.text(budget, length);
    return chars.substring(startIndex, startIndex + length);
  }

  @Override
  public String text(Budget budget) {
    Costs.text(budget, chars.length());
    return chars.toString();
  }

  @Override
  public String toString() {
    return chars.toString();
  }
}
