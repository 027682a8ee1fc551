package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrNew;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Calls a method on values that are already lowered. Each argument has its parameter's type, or is
 * a reference, and they stand in the parameters' order.
 */
public final class Invocations {
  /** What a method is called on, with its type in C#. */
  public record Receiver(IrExpression value, Type type) {}

  private Invocations() {}

  /** Returns the result as the erased signature gives it. */
  public static IrExpression call(
      Frame frame,
      Span span,
      @Nullable Receiver receiver,
      MethodInstance method,
      List<IrExpression> arguments,
      boolean exact) {
    Receiver target =
        receiver != null && frame.program.members.hasFacets(method.owner())
            ? new Receiver(
                Casts.facet(
                    frame,
                    Boxes.toObject(frame.program, receiver.value, receiver.type),
                    method.owner()),
                method.owner())
            : receiver;
    return link(
        frame.program,
        span,
        target,
        method,
        hiddenArguments(frame, span, method),
        arguments,
        exact);
  }

  /**
   * Calls a method of the current class or of an ancestor, and gives the result its type's form.
   */
  public static IrExpression callOnThis(
      Frame frame, Span span, MethodInfo method, boolean exact, IrExpression... arguments) {
    MethodInstance instance = asMember(frame.owner().selfType(), method, List.of());
    Receiver self =
        method.isStatic()
            ? null
            : new Receiver(frame.ownerClass().self(span), frame.owner().selfType());
    return Boxes.fromErased(
        frame.program,
        call(frame, span, self, instance, Arrays.asList(arguments), exact),
        instance.resultType());
  }

  /** Returns a method as a type that declares or inherits it sees it. */
  public static MethodInstance asMember(
      ClassType type, MethodInfo method, List<Type> typeArguments) {
    ClassType owner =
        method.owner() instanceof ClassType declaring
            ? Supertypes.as(type, declaring.symbol())
            : null;
    return new MethodInstance(method, owner != null ? owner : method.owner(), typeArguments);
  }

  public static IrExpression create(
      Frame frame, Span span, Type type, MethodInstance constructor, List<IrExpression> arguments) {
    ProgramContext program = frame.program;
    MethodSymbol symbol = program.members.of(constructor.method());
    List<IrExpression> all =
        erase(program, symbol, constructor, hiddenArguments(frame, span, constructor), arguments);
    return symbol.isStatic() && type != BuiltinType.STRING && type != BuiltinType.OBJECT
        ? Boxes.fromErased(program, new IrCall(span, null, symbol, all, false), type)
        : new IrNew(span, program.erasure.of(type), symbol, all);
  }

  /** Returns a new list of the run-time types that a method takes. */
  public static List<IrExpression> hiddenArguments(Frame frame, Span span, MethodInstance method) {
    List<IrExpression> hidden = new ArrayList<>(method.method().parameters().size());
    if (method.method().kind() == MethodInfo.Kind.DELEGATE_INVOKE) {
      return hidden;
    }
    if (frame.program.members.takesOwnerType(method.method())) {
      hidden.add(RuntimeTypes.of(frame, span, method.owner()));
    }
    for (int i = 0;
        i < method.typeArguments().size() && ProgramMembers.takesTypeArguments(method.method());
        i++) {
      hidden.add(RuntimeTypes.of(frame, span, method.typeArguments().get(i)));
    }
    return hidden;
  }

  /** Does as {@link #call} with the hidden arguments given, in a list that it takes over. */
  public static IrExpression link(
      ProgramContext program,
      Span span,
      @Nullable Receiver receiver,
      MethodInstance method,
      List<IrExpression> hidden,
      List<IrExpression> arguments,
      boolean exact) {
    MethodInfo info = method.method();
    if (info.kind() == MethodInfo.Kind.DELEGATE_INVOKE) {
      return invoke(program, span, Objects.requireNonNull(receiver).value, method, arguments);
    }
    MethodSymbol symbol = exact ? program.members.virtualSlot(info) : program.members.of(info);
    if (info.linkage() != null && isDelegate(info.type())) {
      program.combinesDelegates = true;
    }
    IrExpression target = null;
    if (receiver != null && !info.isStatic()) {
      if (symbol.isStatic()) {
        hidden.add(fit(program, receiver, info, symbol.erasedParameterTypes().get(hidden.size())));
      } else {
        target = fit(program, receiver, info, symbol.owner());
      }
    }
    return new IrCall(
        span,
        target,
        symbol,
        erase(program, symbol, method, hidden, arguments),
        exact && target != null);
  }

  private static boolean isDelegate(Type type) {
    return TypeFacts.is(type, WellKnownType.DELEGATE) || TypeFacts.is(type, TypeKind.DELEGATE);
  }

  private static IrExpression fit(
      ProgramContext program, Receiver receiver, MethodInfo method, Type erased) {
    if (Types.isErasedSubtype(receiver.value.type(), erased)) {
      return receiver.value;
    }
    MethodSymbol view = method.isHost() ? null : program.erasure.viewOf(method.owner());
    return view == null
        ? Boxes.toErased(program, receiver.value, receiver.type, erased)
        : Ir.retype(
            Ir.callStatic(
                receiver.value.span(),
                view,
                Boxes.toObject(program, receiver.value, receiver.type)),
            erased);
  }

  /** Adds arguments to those that a list has, each fitted to the next of a symbol's parameters. */
  public static List<IrExpression> erase(
      ProgramContext program,
      MethodSymbol symbol,
      MethodInstance method,
      List<IrExpression> all,
      List<IrExpression> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      IrExpression argument = arguments.get(i);
      Type erased = symbol.erasedParameterTypes().get(all.size());
      all.add(
          Types.isErasedSubtype(argument.type(), erased) && !Boxes.mayLeakView(argument, erased)
              ? argument
              : Boxes.toErased(program, argument, parameterType(method, i), erased));
    }
    return all;
  }

  /** Returns the type of what is passed to a parameter, which a Java wildcard only bounds. */
  public static Type parameterType(MethodInstance method, int index) {
    Type type = method.parameterType(index);
    return type instanceof WildcardType wildcard ? wildcard.bound() : type;
  }

  private static IrExpression invoke(
      ProgramContext program,
      Span span,
      IrExpression delegate,
      MethodInstance method,
      List<IrExpression> arguments) {
    List<IrExpression> boxed = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      boxed.add(Boxes.toObject(program, arguments.get(i), method.parameterType(i)));
    }
    if (boxed.size() > SupportClass.MAX_DIRECT_ARGUMENTS) {
      boxed = List.of(new IrArrayOf(span, ArrayType.of(BuiltinType.OBJECT), boxed));
    }
    MethodSymbol invoke =
        program.support.method(SupportClass.delegate(arguments.size()), "invoke", boxed.size());
    return new IrCall(span, Ir.retype(delegate, invoke.owner()), invoke, boxed, false);
  }
}
