package org.cblang.internal.registry;

import org.cblang.internal.host.Library;

/** Registers regular expressions. */
final class RegexArea {
  private static final String NAMESPACE = "System.Text.RegularExpressions";

  private RegexArea() {}

  /** Adds what C-bemol has as well as Cb+. */
  static void addCommon(Library library) {
    library
        .area("regex")
        .types(
            NAMESPACE,
            "Regex",
            "RegexOptions",
            "Match",
            "MatchCollection",
            "Group",
            "GroupCollection",
            "Capture",
            "CaptureCollection")
        .staticMembers(NAMESPACE + ".Regex", "RegexStatics");
  }

  static void addCbPlus(Library library) {
    library.area("regex").types(NAMESPACE, "MatchEvaluator", "RegexMatchTimeoutException");
    library.foundation("exception").types(NAMESPACE, "RegexParseException");
  }
}
