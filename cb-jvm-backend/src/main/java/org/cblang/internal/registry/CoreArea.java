package org.cblang.internal.registry;

import org.cblang.internal.host.Library;

/** Registers what every value has, and the types that the language stands on. */
final class CoreArea {
  private CoreArea() {}

  /** Adds what C-bemol has as well as Cb+. */
  static void addCommon(Library library) {
    library
        .area("core")
        .alias("System.Object", "object")
        .staticMembers("object", "ObjectStatics")
        .instanceMembers("object", "ObjectMethods")
        .staticType("System.Environment", "CbEnvironment");
    library.area("console").staticType("System.Console", "CbConsole");
  }

  static void addCbPlus(Library library) {
    library.area("core").type("System.IComparable`1", "CbComparable");
    library
        .foundation("exception")
        .types("System.Collections.Generic", "KeyNotFoundException")
        .types(
            "System",
            "Exception",
            "ApplicationException",
            "ArgumentException",
            "ArgumentNullException",
            "ArgumentOutOfRangeException",
            "ArithmeticException",
            "ArrayTypeMismatchException",
            "DivideByZeroException",
            "FormatException",
            "IndexOutOfRangeException",
            "InvalidCastException",
            "InvalidOperationException",
            "NotImplementedException",
            "NotSupportedException",
            "NullReferenceException",
            "OutOfMemoryException",
            "OverflowException",
            "StackOverflowException",
            "SystemException",
            "TimeoutException",
            "TypeInitializationException",
            "UnauthorizedAccessException");
  }
}
