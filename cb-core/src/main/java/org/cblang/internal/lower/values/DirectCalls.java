package org.cblang.internal.lower.values;

import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.Specializations;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.types.Primitives;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.source.Span;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Does as {@link Invocations#call}, but without boxes where it can: through a copy of the method
 * for its primitive type arguments, or a primitive's own method in the place of an interface's.
 */
public final class DirectCalls {
  private DirectCalls() {}

  public static IrExpression call(
      Frame frame,
      Span span,
      Invocations.@Nullable Receiver receiver,
      MethodInstance method,
      List<IrExpression> arguments,
      boolean exact) {
    ProgramContext program = frame.program;
    MethodInfo info = method.method();
    if (info.linkage() == null && program.reporting == null && isGeneric(method)) {
      IrExpression unboxed =
          receiver != null && !exact && isVirtual(info)
              ? GuardedCalls.call(frame, span, receiver, method, arguments)
              : callCopy(frame, span, receiver, method, arguments);
      if (unboxed != null) {
        return unboxed;
      }
    }
    if (receiver == null || !Primitives.isPrimitive(receiver.type())) {
      return Invocations.call(frame, span, receiver, method, arguments, exact);
    }
    MethodInstance own =
        TypeFacts.is(info.owner(), TypeKind.INTERFACE)
            ? ownMethod(program, receiver.type(), info.name(), method.parameterTypes())
            : null;
    MethodInstance runs =
        own != null && own.resultType().equals(method.resultType()) ? own : method;
    IrExpression order = PrimitiveComparisons.compareTo(program, span, receiver, runs, arguments);
    return order != null ? order : Invocations.call(frame, span, receiver, runs, arguments, exact);
  }

  private static boolean isGeneric(MethodInstance method) {
    return !method.typeArguments().isEmpty()
        || (method.owner() instanceof ClassType owner && !owner.arguments().isEmpty());
  }

  private static boolean isVirtual(MethodInfo method) {
    return method.is(Modifier.VIRTUAL) || method.is(Modifier.ABSTRACT) || method.overrides();
  }

  /** Calls the copy of exactly this method; returns null if it has none. */
  static @Nullable IrExpression callCopy(
      Frame frame,
      Span span,
      Invocations.@Nullable Receiver receiver,
      MethodInstance method,
      List<IrExpression> arguments) {
    ProgramContext program = frame.program;
    MethodInfo info = method.method();
    MethodSymbol copy =
        Specializations.mayCopy(info) ? program.specializations().find(method) : null;
    if (copy == null) {
      return null;
    }
    IrExpression target =
        receiver == null || info.isStatic() ? null : Ir.retype(receiver.value(), copy.owner());
    return new IrCall(
        span,
        target,
        copy,
        Invocations.erase(
            program, copy, method, Invocations.hiddenArguments(frame, span, method), arguments),
        false);
  }

  /** Returns the method that a primitive type itself declares; null if it has none. */
  static @Nullable MethodInstance ownMethod(
      ProgramContext program, Type primitive, String name, List<Type> parameters) {
    for (MemberInfo member : program.environment.members(primitive, name)) {
      if (member instanceof MethodInfo own
          && !own.isStatic()
          && own.owner() == primitive
          && own.parameterTypes().equals(parameters)) {
        return new MethodInstance(own, primitive);
      }
    }
    return null;
  }
}
