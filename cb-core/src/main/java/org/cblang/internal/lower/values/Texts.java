package org.cblang.internal.lower.values;

import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.ir.IrExpression;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Turns a value into a part of an {@link IrConcat}. */
public final class Texts {
  private Texts() {}

  public static IrExpression of(ProgramContext program, IrExpression value, Type type) {
    Span span = value.span();
    if (!(type instanceof BuiltinType builtin)) {
      return ofObject(program, value, type);
    }
    return switch (builtin) {
      case STRING, CHAR, INT, LONG, INT8, UINT8, INT16, UINT16 -> value;
      case BYTE, SHORT -> Ir.numeric(value, BuiltinType.INT);
      case UINT32 -> NumericConversions.toLong(value, type);
      case NULL -> Ir.then(value, Ir.string(span, null));
      case BOOL -> program.support.callStatic(span, SupportClass.HELPERS, "boolText", value);
      case FLOAT -> program.support.callStatic(span, SupportClass.HELPERS, "floatText", value);
      case DOUBLE -> program.support.callStatic(span, SupportClass.HELPERS, "doubleText", value);
      default -> ofObject(program, value, type);
    };
  }

  /** Returns the text of a hole of an interpolated string. */
  public static IrExpression ofHole(
      ProgramContext program,
      IrExpression value,
      Type type,
      int alignment,
      @Nullable String format) {
    boolean mayFormatItself =
        program.declaresFormattable() && value.type().isReference() && type != BuiltinType.STRING;
    if (alignment == 0 && format == null && !mayFormatItself) {
      return of(program, value, type);
    }
    Span span = value.span();
    return program.support.callStatic(
        span,
        SupportClass.COMPOSITE_FORMAT,
        "hole",
        Boxes.toObject(program, value, type),
        Ir.integer(span, alignment),
        Ir.string(span, format));
  }

  private static IrExpression ofObject(ProgramContext program, IrExpression value, Type type) {
    return program.support.callStatic(
        value.span(), SupportClass.HELPERS, "objectText", Boxes.toObject(program, value, type));
  }
}
