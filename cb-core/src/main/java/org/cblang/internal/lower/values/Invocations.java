package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.Synthesis;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrNew;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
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

  /** Reads a field or a property that an object of a class of the program declares or inherits. */
  public static IrExpression read(Frame frame, Span span, Receiver object, MemberInfo member) {
    ClassType type = (ClassType) object.type;
    if (member instanceof FieldInfo field) {
      ClassType owner =
          Objects.requireNonNull(Supertypes.as(type, ((ClassType) field.owner()).symbol()));
      return Boxes.fromErased(
          frame.program,
          new IrGetField(span, object.value, frame.program.members.of(field)),
          Substitution.asMemberOf(owner, field.type()));
    }
    MethodInstance getter =
        asMember(type, Objects.requireNonNull(((PropertyInfo) member).getter()), List.of());
    return Boxes.fromErased(
        frame.program, call(frame, span, object, getter, List.of(), false), getter.resultType());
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

  /** Returns the method of a library class that takes exactly some types. */
  public static MethodInstance find(
      ProgramContext program, Type owner, String name, List<Type> parameters) {
    ClassType type = (ClassType) owner;
    for (MemberInfo member : program.environment.members(ClassType.of(type.symbol()), name)) {
      MethodInstance method =
          member instanceof MethodInfo declared ? asMember(type, declared, List.of()) : null;
      if (method != null && method.parameterTypes().equals(parameters)) {
        return method;
      }
    }
    throw new IllegalArgumentException("the library lacks " + owner + "." + name);
  }

  public static IrExpression create(
      Frame frame, Span span, Type type, MethodInstance constructor, List<IrExpression> arguments) {
    ProgramContext program = frame.program;
    MethodSymbol symbol = program.members.of(constructor.method());
    List<IrExpression> all =
        erase(program, symbol, constructor, hiddenArguments(frame, span, constructor), arguments);
    if (constructor.method().isHost()) {
      HostHandover.convertArguments(program, constructor, all);
    }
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
      hidden.add(RuntimeTypes.of(frame, span, ownerToPass(frame.program, span, method)));
    }
    for (int i = 0;
        i < method.typeArguments().size() && ProgramMembers.takesTypeArguments(method.method());
        i++) {
      hidden.add(RuntimeTypes.of(frame, span, method.typeArguments().get(i)));
    }
    return hidden;
  }

  /**
   * A library interface's method takes its instantiation only to choose among several in one class.
   * Where no class has several, generic code need not work it out at each call.
   */
  private static Type ownerToPass(ProgramContext program, Span span, MethodInstance method) {
    return method.method().linkage() != null
            && TypeFacts.is(method.owner(), TypeKind.INTERFACE)
            && !method.method().isStatic()
            && !program.isOpen
            && method.owner() instanceof ClassType owner
            && !program.members.isAmbiguous(owner)
            && RuntimeTypes.isOpen(program, span, owner)
        ? ClassType.of(owner.symbol())
        : method.owner();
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
      return DelegateCalls.invoke(
          program, span, Objects.requireNonNull(receiver).value, method, arguments);
    }
    FieldInfo stored = receiver == null ? null : storedField(info);
    if (receiver != null && stored != null) {
      FieldSymbol field = program.members.of(stored);
      return new IrGetField(span, Ir.retype(receiver.value, field.owner()), field);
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
    IrCall call =
        new IrCall(
            span,
            target,
            symbol,
            erase(program, symbol, method, hidden, arguments),
            exact && target != null);
    return info.isHost() && !arguments.isEmpty() ? HostHandover.call(program, method, call) : call;
  }

  /**
   * Returns the field that a record's or an anonymous type's getter only returns, and no override
   * can replace.
   */
  private static @Nullable FieldInfo storedField(MethodInfo method) {
    Synthesis synthesis = method.synthesis();
    if (synthesis == null
        || synthesis.kind() != Synthesis.Kind.GET_FIELD
        || method.isStatic()
        || method.is(Modifier.VIRTUAL)
        || method.overrides()) {
      return null;
    }
    ProgramClass owner = ProgramMembers.ownerOf(method);
    boolean isData =
        owner.has(ProgramClass.Trait.RECORD) || owner.has(ProgramClass.Trait.ANONYMOUS);
    return isData ? (FieldInfo) synthesis.members().get(0) : null;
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
}
