package org.cblang.internal.lower.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrNew;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;

/** Constants and default values. */
public final class Literals {
  private enum Key {
    DEFAULT,
    ENUM
  }

  private Literals() {}

  public static IrExpression constant(Frame frame, BoundConstant constant) {
    ProgramContext program = frame.program;
    Span span = constant.span();
    Type type = constant.type();
    Object value = constant.value();
    if (value == null) {
      return defaultOf(frame, span, type);
    }
    if (value instanceof BigDecimal number) {
      return decimal(program, span, number);
    }
    if (type instanceof BuiltinType || TypeFacts.enumUnderlying(type) == null) {
      return new IrConstant(span, program.erasure.of(type), value);
    }
    FieldInfo field = constant.field();
    return field != null
            && field.linkage() == null
            && ProgramMembers.ownerOf(field).kind() == TypeKind.ENUM
            && field.type().equals(type)
        ? new IrGetField(span, null, program.members.of(field))
        : enumValue(program, span, type, Enums.bits(value, type));
  }

  /** Tells whether the default of a type may be other than the JVM's zero, false or null. */
  public static boolean hasObjectDefault(Type type) {
    if (type instanceof BuiltinType) {
      return type == BuiltinType.DECIMAL;
    }
    return type instanceof TypeParameterInfo
        ? !TypeFacts.isReferenceType(type)
        : TypeFacts.isValueType(type) && !TypeFacts.isNullable(type);
  }

  /** Does {@code default(type)}. */
  public static IrExpression defaultOf(Frame frame, Span span, Type type) {
    ProgramContext program = frame.program;
    if (!hasObjectDefault(type)) {
      return Ir.zero(span, program.erasure.of(type));
    }
    if (type == BuiltinType.DECIMAL) {
      return decimal(program, span, BigDecimal.ZERO);
    }
    if (TypeFacts.enumUnderlying(type) != null) {
      return enumValue(program, span, type, 0);
    }
    ProgramClass struct = ProgramClass.of(type);
    if (struct == null || ProgramMembers.isGeneric(struct)) {
      return Boxes.fromErased(program, RuntimeTypes.ask(frame, span, type, "defaultValue"), type);
    }
    Object key = List.of(Key.DEFAULT, struct);
    IrExpression known = program.constants.find(span, key);
    MethodSymbol blank = Structs.blankConstructor(program, struct);
    return known != null
        ? known
        : program.constants.defineObject(key, new IrNew(span, blank.owner(), blank, List.of()));
  }

  private static IrExpression enumValue(ProgramContext program, Span span, Type type, long bits) {
    Object key = List.of(Key.ENUM, type, bits);
    IrExpression known = program.constants.find(span, key);
    return known != null
        ? known
        : program.constants.define(
            key, Ir.callStatic(span, Enums.factory(program, type), Ir.longInteger(span, bits)));
  }

  private static IrExpression decimal(ProgramContext program, Span span, BigDecimal value) {
    IrExpression known = program.constants.find(span, value);
    if (known != null) {
      return known;
    }
    BigDecimal scaled = value.scale() < 0 ? value.setScale(0) : value;
    BigInteger digits = scaled.unscaledValue().abs();
    return program.constants.define(
        value,
        program.support.callStatic(
            span,
            SupportClass.DECIMALS,
            "constant",
            Ir.longInteger(span, digits.longValue()),
            Ir.integer(span, digits.shiftRight(Long.SIZE).intValue()),
            Ir.integer(span, scaled.scale()),
            Ir.bool(span, value.signum() < 0)));
  }
}
