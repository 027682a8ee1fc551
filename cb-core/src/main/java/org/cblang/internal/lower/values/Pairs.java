package org.cblang.internal.lower.values;

import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * A pair of ints may keep them outside its fields, so those are read through methods wherever they
 * may be ints.
 */
public final class Pairs {
  private Pairs() {}

  /** Returns null unless the tuple has a class without boxes. */
  public static @Nullable IrExpression create(
      Frame frame, Span span, ClassType type, List<IrExpression> elements) {
    if (!type.arguments().equals(List.of(BuiltinType.INT, BuiltinType.INT))) {
      return null;
    }
    IrExpression pair =
        frame.program.support.create(
            span,
            SupportClass.INT_PAIR,
            RuntimeTypes.of(frame, span, type),
            elements.get(0),
            elements.get(1));
    return new IrConvert(span, frame.program.erasure.of(type), IrConversion.UPCAST, pair);
  }

  /** Reads any field, and gives the value its type's form. */
  public static IrExpression read(
      ProgramContext program,
      Span span,
      @Nullable IrExpression receiver,
      FieldSymbol field,
      Type type) {
    boolean mayBeInt =
        type == BuiltinType.INT || type == BuiltinType.OBJECT || type instanceof TypeVariable;
    if (receiver == null
        || !mayBeInt
        || field.javaField() == null
        || !SupportClass.PAIR.is(field.javaField().getDeclaringClass())) {
      return Boxes.fromErased(program, new IrGetField(span, receiver, field), type);
    }
    IrExpression index = Ir.integer(span, field.name().equals("Item1") ? 0 : 1);
    return program.support.call(
        receiver, SupportClass.PAIR, type == BuiltinType.INT ? "intItem" : "item", index);
  }

  static boolean isPair(Type type) {
    return SupportClass.PAIR.is(Types.javaClass(type));
  }
}
