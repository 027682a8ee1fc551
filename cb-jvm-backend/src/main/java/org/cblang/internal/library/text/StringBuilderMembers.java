package org.cblang.internal.library.text;

import java.util.Objects;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.CompositeFormat;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Operations;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code StringBuilder} that need nothing but its others. */
public final class StringBuilderMembers {
  private StringBuilderMembers() {}

  public static CbStringBuilder AppendFormat(
      Budget budget,
      CbStringBuilder builder,
      @Nullable String format,
      @Nullable Object @Nullable ... args) {
    return builder.Append(budget, CompositeFormat.format(budget, format, args));
  }

  public static CbStringBuilder AppendFormat(
      Budget budget,
      CbStringBuilder builder,
      @Nullable CbFormatProvider provider,
      @Nullable String format,
      @Nullable Object @Nullable ... args) {
    return builder.Append(budget, CompositeFormat.format(budget, provider, format, args));
  }

  @Signature("StringBuilder AppendJoin(string separator, params string[] values)")
  @Signature("StringBuilder AppendJoin(string separator, params object[] values)")
  @Signature("StringBuilder AppendJoin<T>(string separator, IEnumerable<T> values)")
  public static CbStringBuilder appendJoin(
      Budget budget, CbStringBuilder builder, @Nullable String separator, @Nullable Object values) {
    return StringJoins.appendAll(budget, Objects.requireNonNull(builder), separator, values);
  }

  @Signature("StringBuilder AppendJoin(char separator, params string[] values)")
  @Signature("StringBuilder AppendJoin(char separator, params object[] values)")
  @Signature("StringBuilder AppendJoin<T>(char separator, IEnumerable<T> values)")
  public static CbStringBuilder appendJoin(
      Budget budget, CbStringBuilder builder, char separator, @Nullable Object values) {
    return appendJoin(budget, builder, String.valueOf(separator), values);
  }

  @Signature("StringBuilder Insert(int index, string value)")
  @Signature("StringBuilder Insert(int index, char value)")
  @Signature("StringBuilder Insert(int index, object value)")
  public static CbStringBuilder insert(
      Budget budget, CbStringBuilder builder, int index, @Nullable Object value) {
    return builder.splice(budget, index, 0, Text.of(budget, value));
  }

  public static CbStringBuilder Insert(
      Budget budget, CbStringBuilder builder, int index, char @Nullable [] value) {
    return builder.splice(budget, index, 0, StringStatics.create(budget, value));
  }

  public static CbStringBuilder Insert(
      Budget budget,
      CbStringBuilder builder,
      int index,
      char[] value,
      int startIndex,
      int charCount) {
    return builder.splice(
        budget, index, 0, StringStatics.create(budget, value, startIndex, charCount));
  }

  public static CbStringBuilder Insert(
      Budget budget, CbStringBuilder builder, int index, @Nullable String value, int count) {
    String part = Operations.orEmpty(value);
    Costs.text(budget, (long) part.length() * Require.notNegative(count, "count"));
    return builder.splice(budget, index, 0, part.repeat(count));
  }

  public static CbStringBuilder Remove(
      Budget budget, CbStringBuilder builder, int startIndex, int length) {
    return builder.splice(budget, startIndex, length, "");
  }

  public static CbStringBuilder Replace(
      Budget budget, CbStringBuilder builder, String oldValue, @Nullable String newValue) {
    return Replace(budget, builder, oldValue, newValue, 0, builder.get_Length());
  }

  public static CbStringBuilder Replace(
      Budget budget,
      CbStringBuilder builder,
      String oldValue,
      @Nullable String newValue,
      int startIndex,
      int count) {
    String part = builder.ToString(budget, startIndex, count);
    return builder.splice(
        budget, startIndex, count, StringMethods.Replace(budget, part, oldValue, newValue));
  }

  public static CbStringBuilder Replace(
      Budget budget, CbStringBuilder builder, char oldChar, char newChar) {
    return Replace(budget, builder, oldChar, newChar, 0, builder.get_Length());
  }

  public static CbStringBuilder Replace(
      Budget budget,
      CbStringBuilder builder,
      char oldChar,
      char newChar,
      int startIndex,
      int count) {
    return Replace(
        budget, builder, String.valueOf(oldChar), String.valueOf(newChar), startIndex, count);
  }

  public static void CopyTo(
      Budget budget,
      CbStringBuilder builder,
      int sourceIndex,
      char[] destination,
      int destinationIndex,
      int count) {
    Require.range(destinationIndex, count, Require.notNull(destination, "destination").length);
    Require.range(
        Require.position(sourceIndex, builder.get_Length(), "sourceIndex"),
        count,
        builder.get_Length());
    builder.ToString(budget, sourceIndex, count).getChars(0, count, destination, destinationIndex);
  }

  /** Stands for .NET's span. It is generic, so that null and objects go to the other overloads. */
  @Signature("bool Equals<T>(T span) where T : IEnumerable<char>")
  public static boolean hasText(Budget budget, CbStringBuilder builder, @Nullable Object span) {
    return builder.text(budget).equals(span == null ? "" : StringJoins.concatAll(budget, span));
  }
}
