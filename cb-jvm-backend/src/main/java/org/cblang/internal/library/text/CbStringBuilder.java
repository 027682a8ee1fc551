package org.cblang.internal.library.text;

import org.cblang.internal.exception.CbIndexOutOfRangeException;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.CompositeFormat;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.Text.StringBuilder}. */
@Signature("class System.Text.StringBuilder")
public final class CbStringBuilder implements Text.Budgeted {
  private final StringBuilder chars = new StringBuilder();

  /** The length up to which room has been paid for. */
  private long paid;

  public CbStringBuilder() {}

  /** A capacity is only a hint, and taking it would let a script hold memory that it never uses. */
  public CbStringBuilder(int capacity) {
    Require.notNegative(capacity, "capacity");
  }

  public CbStringBuilder(Budget budget, @Nullable String text) {
    Append(budget, text);
  }

  public CbStringBuilder(Budget budget, @Nullable String text, int capacity) {
    this(capacity);
    Append(budget, text);
  }

  private void makeRoom(Budget budget, long added) {
    long needed = chars.length() + added;
    if (needed > paid) {
      budget.allocate(2 * (2 * needed - paid));
      Costs.requireTextFits(needed);
      paid = 2 * needed;
    }
    Costs.scan(budget, added);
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
      throw new CbIndexOutOfRangeException();
    }
    return chars.charAt(index);
  }

  public void set_Item(int index, char c) {
    chars.setCharAt(Require.index(index, chars.length(), "index"), c);
  }

  public CbStringBuilder Append(Budget budget, @Nullable String text) {
    if (text != null) {
      makeRoom(budget, text.length());
      chars.append(text);
    }
    return this;
  }

  public CbStringBuilder Append(Budget budget, char c) {
    makeRoom(budget, 1);
    chars.append(c);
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
    return Append(budget, Text.of(value));
  }

  public CbStringBuilder Append(Budget budget, double value) {
    return Append(budget, Text.of(value));
  }

  public CbStringBuilder Append(Budget budget, char @Nullable [] value) {
    return Append(budget, StringStatics.create(budget, value));
  }

  public CbStringBuilder Append(Budget budget, @Nullable Object value) {
    return Append(budget, Text.of(budget, value));
  }

  public CbStringBuilder Append(Budget budget, char c, int count) {
    return Append(budget, StringStatics.create(budget, c, count));
  }

  public CbStringBuilder Append(Budget budget, String text, int start, int count) {
    Require.span(start, count, Require.notNull(text, "value").length());
    makeRoom(budget, count);
    chars.append(text, start, start + count);
    return this;
  }

  public CbStringBuilder AppendLine(Budget budget) {
    return Append(budget, '\n');
  }

  public CbStringBuilder AppendLine(Budget budget, @Nullable String text) {
    return Append(budget, text).AppendLine(budget);
  }

  public CbStringBuilder AppendFormat(
      Budget budget, @Nullable String format, @Nullable Object @Nullable ... values) {
    return Append(budget, CompositeFormat.format(budget, format, values));
  }

  public CbStringBuilder AppendFormat(
      Budget budget,
      @Nullable CbFormatProvider provider,
      @Nullable String format,
      @Nullable Object @Nullable ... args) {
    return Append(budget, CompositeFormat.format(budget, provider, format, args));
  }

  @Signature("StringBuilder Append(ulong value)")
  public CbStringBuilder appendUnsigned(Budget budget, long value) {
    return Append(budget, Long.toUnsignedString(value));
  }

  public CbStringBuilder Insert(Budget budget, int index, @Nullable Object value) {
    String text =
        value instanceof char[] array
            ? StringStatics.create(budget, array)
            : Text.of(budget, value);
    Require.position(index, chars.length(), "index");
    makeRoom(budget, text.length());
    Costs.scan(budget, chars.length() - index);
    chars.insert(index, text);
    return this;
  }

  public CbStringBuilder Remove(Budget budget, int start, int length) {
    Require.span(start, length, chars.length());
    Costs.scan(budget, chars.length() - start);
    chars.delete(start, start + length);
    return this;
  }

  public CbStringBuilder Replace(Budget budget, String old, @Nullable String replacement) {
    String replaced = StringMethods.Replace(budget, text(budget), old, replacement);
    return Clear().Append(budget, replaced);
  }

  public CbStringBuilder Replace(Budget budget, char old, char replacement) {
    return Replace(budget, String.valueOf(old), String.valueOf(replacement));
  }

  public CbStringBuilder Clear() {
    chars.setLength(0);
    return this;
  }

  public boolean Equals(Budget budget, @Nullable CbStringBuilder other) {
    Costs.scan(budget, chars.length());
    return other != null && chars.compareTo(other.chars) == 0;
  }

  public String ToString(Budget budget) {
    return text(budget);
  }

  public String ToString(Budget budget, int start, int length) {
    Require.span(start, length, chars.length());
    Costs.text(budget, length);
    return chars.substring(start, start + length);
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
