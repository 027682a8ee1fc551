package org.cblang.internal.lower.values;

import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.resolve.HostValues;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrNewArray;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.WildcardType;

/**
 * Makes the object that stands for a type when the program runs. A constant one is made only once.
 */
public final class RuntimeTypes {
  private RuntimeTypes() {}

  public static IrExpression of(Frame frame, Span span, Type type) {
    ProgramContext program = frame.program;
    program.usesRuntimeTypes = true;
    program.meter.charge(1, span);
    if (type instanceof BuiltinType builtin && builtin != BuiltinType.DECIMAL) {
      return constant(program, span, constantName(builtin));
    }
    if (type instanceof TypeVariable || type instanceof WildcardType) {
      IrExpression argument =
          type instanceof TypeVariable variable ? frame.argumentFor(span, variable) : null;
      return argument != null ? argument : constant(program, span, "UNKNOWN");
    }
    if (DynamicType.is(type)) {
      return constant(program, span, "UNKNOWN");
    }
    if (isOpen(program, span, type)) {
      IrExpression ownerType = frame.ownerType();
      return ownerType != null && type.equals(frame.owner().selfType())
          ? ownerType
          : build(frame, span, type);
    }
    IrExpression known = program.constants.find(span, type);
    return known != null ? known : program.constants.define(type, build(frame, span, type));
  }

  /** Calls a method of a type's run-time type. */
  public static IrExpression ask(
      Frame frame, Span span, Type type, String method, IrExpression... arguments) {
    return frame.program.support.call(
        of(frame, span, type), SupportClass.RUNTIME_TYPE, method, arguments);
  }

  /** Tells whether a type mentions a type parameter. */
  public static boolean isOpen(ProgramContext program, Span span, Type type) {
    program.meter.charge(1, span);
    if (type instanceof ClassType named) {
      for (int i = 0; i < named.arguments().size(); i++) {
        if (isOpen(program, span, named.arguments().get(i))) {
          return true;
        }
      }
    }
    return type instanceof ArrayType array
        ? isOpen(program, span, array.element())
        : type instanceof TypeVariable;
  }

  private static IrExpression build(Frame frame, Span span, Type type) {
    int rank = ArrayTypes.rank(type);
    if (rank > 0) {
      return ask(frame, span, ArrayTypes.element(type), "arrayOfRank", Ir.integer(span, rank));
    }
    Type underlying =
        HostValues.unboxed(type) != null
            ? HostValues.unboxed(type)
            : TypeFacts.nullableUnderlying(type);
    if (underlying != null) {
      return ask(frame, span, underlying, "nullable");
    }
    if (!(type instanceof ClassType named)) {
      return ofClass(frame.program, span, frame.program.erasure.of(type));
    }
    ClassInfo info = (ClassInfo) named.symbol();
    if (info instanceof ProgramClass declared) {
      frame.program.reified.add(declared);
    }
    Type defining = frame.program.erasure.definingClass(info);
    return named.arguments().isEmpty()
        ? ofClass(frame.program, span, defining)
        : instantiate(frame, span, defining, named.arguments());
  }

  private static IrExpression instantiate(
      Frame frame, Span span, Type generic, List<Type> arguments) {
    ProgramContext program = frame.program;
    Object key = List.of(SupportClass.INSTANTIATOR, generic);
    IrExpression maker = program.constants.find(span, key);
    if (maker == null) {
      maker =
          program.constants.define(
              key,
              program.support.create(
                  span, SupportClass.INSTANTIATOR, ofClass(program, span, generic)));
    }
    IrExpression[] types = new IrExpression[arguments.size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = of(frame, span, arguments.get(i));
    }
    if (types.length <= 2) {
      return program.support.call(
          maker, SupportClass.INSTANTIATOR, types.length == 1 ? "withOne" : "withTwo", types);
    }
    ArrayType array = ArrayType.of(program.support.type(SupportClass.RUNTIME_TYPE));
    return program.support.call(
        maker, SupportClass.INSTANTIATOR, "withAll", new IrArrayOf(span, array, List.of(types)));
  }

  private static IrExpression ofClass(ProgramContext program, Span span, Type javaClass) {
    IrExpression empty = new IrNewArray(span, ArrayType.of(javaClass), Ir.integer(span, 0));
    return program.support.callStatic(span, SupportClass.INTRINSICS, "typeOfElements", empty);
  }

  private static IrExpression constant(ProgramContext program, Span span, String name) {
    return new IrGetField(span, null, program.support.field(SupportClass.RUNTIME_TYPE, name));
  }

  private static String constantName(BuiltinType type) {
    return switch (type) {
      case INT8, BYTE -> "SBYTE";
      case UINT8 -> "BYTE";
      case INT16 -> "SHORT";
      case UINT16 -> "USHORT";
      case UINT32 -> "UINT";
      case UINT64 -> "ULONG";
      case NULL -> "OBJECT";
      default -> type.name();
    };
  }
}
