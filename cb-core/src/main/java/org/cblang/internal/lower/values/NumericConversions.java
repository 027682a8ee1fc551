package org.cblang.internal.lower.values;

import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.Erasure;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.Support;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.Numbers;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** Converts between the numeric types (standard, 10.3.2). An unsigned value is its bits. */
public final class NumericConversions {
  private NumericConversions() {}

  public static IrExpression convert(
      ProgramContext program, Span span, IrExpression value, Type from, Type to, boolean checked) {
    if (from == to) {
      return value;
    }
    if (Numbers.isJavaNarrow(to)) {
      // A script cannot name these types, so it never asks for the bits to be dropped.
      return new IrConvert(
          span,
          to,
          IrConversion.CHECKED,
          convert(program, span, value, from, BuiltinType.INT, true));
    }
    Support support = program.support;
    if (to == BuiltinType.DECIMAL) {
      return Numbers.isReal(from)
          ? support.callOverload(span, SupportClass.DECIMALS, "of", value)
          : support.callOverload(
              span,
              SupportClass.DECIMALS,
              from == BuiltinType.UINT64 ? "ofUnsigned" : "of",
              toLong(value, from));
    }
    if (from == BuiltinType.DECIMAL) {
      return fromDecimal(support, span, value, to);
    }
    if (Numbers.isReal(to)) {
      return from == BuiltinType.UINT64
          ? support.callStatic(
              span,
              SupportClass.ARITHMETIC,
              to == BuiltinType.FLOAT ? "unsignedToFloat" : "unsignedToDouble",
              value)
          : Ir.numeric(from == BuiltinType.UINT32 ? toLong(value, from) : value, to);
    }
    if (Numbers.isReal(from)) {
      return checked
          ? checkedFromReal(support, span, value, to)
          : fromReal(program, span, value, to);
    }
    if (Numbers.widens(from, to)) {
      return Numbers.bits(to) == Long.SIZE
          ? toLong(value, from)
          : Ir.numeric(value, BuiltinType.INT);
    }
    if (!checked) {
      return Numbers.bits(to) == Long.SIZE ? toLong(value, from) : truncate(value, to);
    }
    return from == BuiltinType.LONG && to == BuiltinType.INT
        ? new IrConvert(span, to, IrConversion.CHECKED, value)
        : inRange(
            support, span, toLong(value, from), from == BuiltinType.UINT64 ? 0 : least(to), to);
  }

  /** Widens an integral value, keeping the bits of a ulong. */
  static IrExpression toLong(IrExpression value, Type from) {
    IrExpression wide = Ir.numeric(value, BuiltinType.LONG);
    return from == BuiltinType.UINT32
        ? Ir.binary(wide, IrBinaryOperator.AND, Ir.longInteger(value.span(), greatest(from)))
        : wide;
  }

  private static IrExpression truncate(IrExpression integer, Type to) {
    return switch ((BuiltinType) to) {
      case LONG, UINT64 -> integer;
      case CHAR -> Ir.numeric(integer, to);
      case INT8, INT16 ->
          Ir.numeric(Ir.numeric(integer, Erasure.javaPrimitive(to, to)), BuiltinType.INT);
      case UINT8, UINT16 ->
          Ir.binary(
              Ir.numeric(integer, BuiltinType.INT),
              IrBinaryOperator.AND,
              Ir.integer(integer.span(), (int) greatest(to)));
      default -> Ir.numeric(integer, BuiltinType.INT);
    };
  }

  private static IrExpression inRange(
      Support support, Span span, IrExpression wide, long least, Type to) {
    return truncate(
        support.callStatic(
            span,
            SupportClass.ARITHMETIC,
            "checkRange",
            wide,
            Ir.longInteger(span, least),
            Ir.longInteger(span, greatest(to))),
        to);
  }

  private static IrExpression fromDecimal(Support support, Span span, IrExpression value, Type to) {
    if (Numbers.isReal(to) || to == BuiltinType.UINT64) {
      String name =
          to == BuiltinType.FLOAT
              ? "toFloat"
              : to == BuiltinType.DOUBLE ? "toDouble" : "toUnsignedLong";
      return support.callStatic(span, SupportClass.DECIMALS, name, value);
    }
    return truncate(
        support.callStatic(
            span,
            SupportClass.DECIMALS,
            "toInteger",
            value,
            Ir.longInteger(span, least(to)),
            Ir.longInteger(span, greatest(to))),
        to);
  }

  private static IrExpression checkedFromReal(
      Support support, Span span, IrExpression value, Type to) {
    String name = to == BuiltinType.UINT64 ? "toUnsignedLongChecked" : "toLongChecked";
    IrExpression wide =
        support.callStatic(
            span, SupportClass.ARITHMETIC, name, Ir.numeric(value, BuiltinType.DOUBLE));
    return Numbers.bits(to) == Long.SIZE ? wide : inRange(support, span, wide, least(to), to);
  }

  private static IrExpression fromReal(
      ProgramContext program, Span span, IrExpression value, Type to) {
    if (!program.followsModernDotNet && program.erasure.of(to) == to) {
      return new IrConvert(span, to, IrConversion.NUMERIC, value);
    }
    String name =
        switch ((BuiltinType) to) {
          case LONG -> "toLong";
          case UINT64 -> "toUnsignedLong";
          case UINT32 -> "toUnsignedInt";
          default -> "toInt";
        };
    return truncate(
        program.support.callStatic(
            span, SupportClass.ARITHMETIC, name, Ir.numeric(value, BuiltinType.DOUBLE)),
        to);
  }

  private static long least(Type integral) {
    return Numbers.isUnsigned(integral)
        ? 0
        : Long.MIN_VALUE >> (Long.SIZE - Numbers.bits(integral));
  }

  /** Stops at the greatest long, above which nothing but a ulong fits a ulong. */
  private static long greatest(Type integral) {
    int bits = Numbers.bits(integral) - (Numbers.isUnsigned(integral) ? 0 : 1);
    return bits >= Long.SIZE - 1 ? Long.MAX_VALUE : (1L << bits) - 1;
  }
}
