package org.cblang.internal.lower.values;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;

/** An enum's value is an object that holds a long, so that it knows its type wherever it goes. */
public final class Enums {
  private Enums() {}

  /** Converts to the underlying type. */
  public static IrExpression toNumber(ProgramContext program, IrExpression value, Type type) {
    return Ir.numeric(
        program.support.call(value, SupportClass.ENUM, "value"),
        program.erasure.of(underlying(type)));
  }

  /** Converts from the underlying type. */
  public static IrExpression fromNumber(ProgramContext program, IrExpression number, Type type) {
    return Ir.callStatic(
        number.span(), factory(program, type), NumericConversions.toLong(number, underlying(type)));
  }

  /**
   * In .NET an enum's array is also one of the underlying type, which here it cannot be. Nobody
   * else holds the array that {@code Enum.GetValues} makes, so that one can be made of numbers.
   */
  public static IrExpression forCast(ProgramContext program, IrExpression operand, Type to) {
    if (!(to instanceof ArrayType array && Numbers.isIntegral(array.element()))) {
      return operand;
    }
    return operand instanceof IrCall call
            && call.method().name().equals("GetValues")
            && SupportClass.ENUM_MEMBERS.is(Types.javaClass(call.method().owner()))
        ? program.support.callStatic(
            call.span(), SupportClass.ENUM_MEMBERS, "numbers", call.arguments().get(0))
        : operand;
  }

  /** Returns the static method that gives the object for a long. */
  public static MethodSymbol factory(ProgramContext program, Type type) {
    ProgramClass declared = ProgramClass.of(type);
    if (declared == null) {
      return program.support.method(
          Objects.requireNonNull(Types.javaClass(type)), "of", long.class);
    }
    MethodSymbol factory = program.helpers.get(declared);
    if (factory == null) {
      ClassBuilder builder = program.classes.of(declared);
      factory =
          builder.method(
              "of",
              Set.of(Modifier.PUBLIC, Modifier.STATIC),
              List.of(BuiltinType.LONG),
              builder.type());
      program.helpers.put(declared, factory);
    }
    return factory;
  }

  /** Returns the long that the object for a constant holds. */
  public static long bits(Object constant, Type type) {
    return Numbers.valueOf(constant, underlying(type)).longValue();
  }

  private static Type underlying(Type type) {
    return Objects.requireNonNull(TypeFacts.enumUnderlying(type));
  }
}
