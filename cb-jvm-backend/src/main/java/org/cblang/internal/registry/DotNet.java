package org.cblang.internal.registry;

import org.cblang.internal.host.Library;

/** The part of .NET that C-bemol and Cb+ have, area by area. */
final class DotNet {
  private DotNet() {}

  static Library bemol(Library library) {
    addCommon(library);
    // These are mscorlib's, so a program may import them, though it finds nothing there.
    return library.namespaces(
        "System.Collections.Generic", "System.Globalization", "System.IO", "System.Threading");
  }

  static Library cbPlus(Library library) {
    addCommon(library);
    CoreArea.addCbPlus(library);
    NumbersArea.addCbPlus(library);
    TimeArea.addCbPlus(library);
    TextArea.addCbPlus(library);
    CollectionsArea.addCbPlus(library);
    QueriesArea.addCbPlus(library);
    RegexArea.addCbPlus(library);
    return library;
  }

  private static void addCommon(Library library) {
    CoreArea.addCommon(library);
    NumbersArea.addCommon(library);
    TimeArea.addCommon(library);
    TextArea.addCommon(library);
    ConsoleArea.addCommon(library);
    CollectionsArea.addCommon(library);
    RegexArea.addCommon(library);
  }
}
