package org.cblang.internal.exception;

import org.cblang.internal.signature.Signature;

/** A pattern is not valid. */
@Signature("sealed class System.Text.RegularExpressions.RegexParseException")
public final class CbRegexParseException extends CbArgumentException {
  private static final long serialVersionUID = 1;

  private final int offset;

  private final String reason;

  private CbRegexParseException(String pattern, int offset, String reason) {
    super("Invalid pattern '" + pattern + "' at offset " + offset + ". " + reason);
    this.offset = offset;
    this.reason = reason;
  }

  /** Takes as much of the pattern as the message is to show. */
  public static CbRegexParseException of(String pattern, int offset, String reason) {
    return new CbRegexParseException(pattern, offset, reason);
  }

  public String reason() {
    return reason;
  }

  public int get_Offset() {
    return offset;
  }

  @Override
  protected String namespace() {
    return "System.Text.RegularExpressions";
  }
}
