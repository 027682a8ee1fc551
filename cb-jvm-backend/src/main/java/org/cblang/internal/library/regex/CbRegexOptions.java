package org.cblang.internal.library.regex;

import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.library.regex.syntax.Options;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** How a pattern is read. */
@Signature("[Flags] enum System.Text.RegularExpressions.RegexOptions")
public final class CbRegexOptions extends CbEnum {
  public static final CbRegexOptions None = of(0);
  public static final CbRegexOptions IgnoreCase = of(Options.IGNORE_CASE);
  public static final CbRegexOptions Multiline = of(Options.MULTILINE);
  public static final CbRegexOptions ExplicitCapture = of(Options.EXPLICIT_CAPTURE);
  public static final CbRegexOptions Compiled = of(8);
  public static final CbRegexOptions Singleline = of(Options.SINGLELINE);
  public static final CbRegexOptions IgnorePatternWhitespace = of(Options.IGNORE_WHITESPACE);
  public static final CbRegexOptions RightToLeft = of(Options.RIGHT_TO_LEFT);
  public static final CbRegexOptions ECMAScript = of(Options.ECMA_SCRIPT);
  public static final CbRegexOptions CultureInvariant = of(512);
  public static final CbRegexOptions NonBacktracking = of(1024);

  private static final int ALL = 0x77F;
  private static final int WITH_ECMA_SCRIPT = 0x30B;

  private CbRegexOptions(long value) {
    super(value);
  }

  public static CbRegexOptions of(long value) {
    return new CbRegexOptions(value);
  }

  int checkedBits() {
    if ((value() & ~((value() & Options.ECMA_SCRIPT) != 0 ? WITH_ECMA_SCRIPT : ALL)) != 0) {
      throw new CbArgumentOutOfRangeException("options");
    }
    return (int) value();
  }
}
