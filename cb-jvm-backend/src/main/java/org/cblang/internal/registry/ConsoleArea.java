package org.cblang.internal.registry;

import org.cblang.internal.host.Library;

/** Registers the console, and the readers and writers of text. */
final class ConsoleArea {
  private ConsoleArea() {}

  /** Adds what C-bemol has as well as Cb+. */
  static void addCommon(Library library) {
    library
        .area("console")
        .staticType("System.Console", "CbConsole")
        .rareMembers(
            "System.Console", "ConsoleStreams", "Error In Out ReadKey SetError SetIn SetOut")
        .type("System.ConsoleKey", "ConsoleKey")
        .type("System.ConsoleKeyInfo", "ConsoleKeyInfo")
        .types("System.IO", "StringReader", "StringWriter", "TextReader", "TextWriter");
  }
}
