package org.cblang.internal.registry;

import org.cblang.internal.host.Library;

/** Registers the numeric types and what computes with them. */
final class NumbersArea {
  private NumbersArea() {}

  /** Adds what C-bemol has as well as Cb+. */
  static void addCommon(Library library) {
    library
        .area("numbers")
        .alias("System.Boolean", "bool")
        .alias("System.Int32", "int")
        .alias("System.Single", "float")
        .staticMembers("bool", "BooleanStatics")
        .staticMembers("int", "Int32Statics")
        .staticMembers("long", "Int64Statics")
        .staticMembers("float", "SingleStatics")
        .staticMembers("double", "DoubleStatics")
        .instanceMembers("bool", "PrimitiveMethods")
        .instanceMembers("char", "PrimitiveMethods")
        .instanceMembers("int", "PrimitiveMethods")
        .instanceMembers("long", "PrimitiveMethods")
        .instanceMembers("float", "PrimitiveMethods")
        .instanceMembers("double", "PrimitiveMethods")
        .staticType("System.Math", "CbMath")
        .staticType("System.Convert", "CbConvert")
        .type("System.Decimal", "CbDecimal")
        .type("System.MidpointRounding", "CbMidpointRounding");
  }

  static void addCbPlus(Library library) {
    library.area("numbers").alias("System.Int64", "long").alias("System.Double", "double");
  }
}
