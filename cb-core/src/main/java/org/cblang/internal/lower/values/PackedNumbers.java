package org.cblang.internal.lower.values;

import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/**
 * Carries the commonest primitives in a {@code long}, where a field or signature serves them all.
 */
public final class PackedNumbers {
  private PackedNumbers() {}

  public static boolean applies(Type type) {
    return type == BuiltinType.INT || type == BuiltinType.LONG || type == BuiltinType.DOUBLE;
  }

  /** Returns the constant that tells the run-time support how to box a packed value. */
  static IrExpression kind(ProgramContext program, Span span, Type type) {
    return new IrGetField(
        span, null, program.support.field(SupportClass.PACKING, ((BuiltinType) type).name()));
  }

  /** Packs a value of such a type, or a {@code bool}. */
  public static IrExpression pack(ProgramContext program, IrExpression value) {
    Span span = value.span();
    if (value.type() == BuiltinType.BOOL) {
      return Ir.choose(BuiltinType.LONG, value, Ir.longInteger(span, 1), Ir.longInteger(span, 0));
    }
    return value.type() == BuiltinType.DOUBLE
        ? program.support.callStatic(span, SupportClass.PACKING, "fromDouble", value)
        : Ir.numeric(value, BuiltinType.LONG);
  }

  public static IrExpression unpack(ProgramContext program, IrExpression bits, Type type) {
    if (type == BuiltinType.BOOL) {
      return Ir.compare(bits, IrBinaryOperator.NOT_EQUAL, Ir.longInteger(bits.span(), 0));
    }
    return type == BuiltinType.DOUBLE
        ? program.support.callStatic(bits.span(), SupportClass.PACKING, "toDouble", bits)
        : Ir.numeric(bits, type);
  }
}
