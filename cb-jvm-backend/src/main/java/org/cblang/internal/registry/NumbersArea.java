package org.cblang.internal.registry;

import org.cblang.internal.host.Area;
import org.cblang.internal.host.Library;

/** Registers the numeric types and what computes with them. */
final class NumbersArea {
  private NumbersArea() {}

  /** Adds what C-bemol has as well as Cb+. */
  static void addCommon(Library library) {
    Area numbers = library.area("numbers");
    addInteger(numbers, "sbyte", "IntegerLimits$OfSByte", "Int32Members");
    addInteger(numbers, "byte", "IntegerLimits$OfByte", "Int32Members");
    addInteger(numbers, "short", "IntegerLimits$OfInt16", "Int32Members");
    addInteger(numbers, "ushort", "IntegerLimits$OfUInt16", "Int32Members");
    addInteger(numbers, "int", "IntegerLimits$OfInt32", "Int32Members");
    addInteger(numbers, "uint", "IntegerLimits$OfUInt32", "Int32Members");
    addInteger(numbers, "long", "IntegerLimits$OfInt64", "Int64Members");
    addInteger(numbers, "ulong", "IntegerLimits$OfUInt64", "Int64Members");
    numbers
        .alias("System.Boolean", "bool")
        .alias("System.Int32", "int")
        .alias("System.Single", "float")
        .staticMembers("bool", "BooleanMembers")
        .staticMembers("float", "SingleMembers", "SingleFunctions", "TryParseMembers")
        .staticMembers("double", "DoubleMembers", "DoubleFunctions", "TryParseMembers")
        .staticMembers(
            "decimal", "DecimalMembers", "DecimalFunctions", "ScalarMembers", "TryParseMembers")
        .staticType("System.Math", "CbMath")
        .staticMembers("System.Math", "DoubleFunctions", "DecimalFunctions")
        .staticType("System.MathF", "CbMathF")
        .staticMembers("System.MathF", "SingleFunctions")
        .types("System", "MidpointRounding", "Random")
        .types("System.Globalization", "NumberStyles")
        .staticType("System.Numerics.BitOperations", "CbBitOperations")
        .types("System.Numerics", "BigInteger")
        .staticMembers(
            "System.Numerics.BigInteger",
            "BigIntegerConversions",
            "ScalarMembers",
            "ScalarOperators",
            "TryParseMembers");
    library
        .area("convert")
        .staticType("System.Convert", "CbConvert")
        .staticMembers("System.Convert", "BinaryText", "TypeChanges")
        .staticType("System.BitConverter", "CbBitConverter")
        .types("System", "Base64FormattingOptions");
    library.area("culture").types("System.Globalization", "CultureInfo", "NumberFormatInfo");
  }

  private static void addInteger(Area numbers, String keyword, String limits, String members) {
    numbers.staticMembers(keyword, limits, members, "TryParseMembers");
  }

  static void addCbPlus(Library library) {
    library
        .area("numbers")
        .alias("System.SByte", "sbyte")
        .alias("System.Byte", "byte")
        .alias("System.Int16", "short")
        .alias("System.UInt16", "ushort")
        .alias("System.UInt32", "uint")
        .alias("System.Int64", "long")
        .alias("System.UInt64", "ulong")
        .alias("System.Double", "double")
        .alias("System.Decimal", "decimal");
    library.area("core").type("System.ICustomFormatter", "CbCustomFormatter");
  }
}
