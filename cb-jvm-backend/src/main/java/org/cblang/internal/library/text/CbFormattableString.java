package org.cblang.internal.library.text;

import org.cblang.internal.library.support.Require;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The static members of {@code FormattableString}. The culture is always the invariant one, so an
 * interpolated string is ready before they see it.
 */
public final class CbFormattableString {
  private CbFormattableString() {}

  @Signature("static string Invariant(string formattable)")
  @Signature("static string CurrentCulture(string formattable)")
  public static String text(@Nullable String formattable) {
    return Require.notNull(formattable, "formattable");
  }
}
