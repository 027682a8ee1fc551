package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.StructMutations;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.queries.Reduction;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.DirectCalls;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.PrimitiveComparisons;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.lower.values.Structs;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Synthesis;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.model.WellKnownType;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.ir.IrTypeTest;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Lowers one call, in C#'s order: the receiver, the arguments as written, and then the receiver's
 * value.
 */
final class Calls {
  private final FunctionLowering function;
  private final ProgramContext program;

  Calls(FunctionLowering function) {
    this.function = function;
    this.program = function.program;
  }

  IrExpression value(BoundCall node) {
    return result(program, effect(node), node.method(), node.type());
  }

  /** Gives the erased result of a call the form of the type that it is used as. */
  static IrExpression result(
      ProgramContext program, IrExpression call, MethodInstance method, Type type) {
    if (type == BuiltinType.INT
        && call.type() == BuiltinType.OBJECT
        && Numbers.isJavaNarrow(method.resultType())) {
      return Ir.numeric(Boxes.fromErased(program, call, method.resultType()), type);
    }
    return Boxes.fromErased(program, call, type);
  }

  IrExpression effect(BoundCall node) {
    MethodInfo method = node.method().method();
    IrExpression direct = method.isStatic() ? ifDirect(node) : null;
    if (direct != null) {
      return direct;
    }
    Reduction reduction = program.allowsQueryLoops() ? Reduction.of(node) : null;
    if (reduction != null) {
      return Reductions.lower(function, node.span(), reduction);
    }
    if (vanishes(method)) {
      return Ir.nothing(node.span());
    }
    MethodInstance comparison =
        node.receiver() instanceof BoundProperty && Arguments.arePlain(node.arguments())
            ? PrimitiveComparisons.ofDefaultComparer(program, node)
            : null;
    if (comparison != null) {
      Invocations.Receiver left =
          new Invocations.Receiver(
              function.value(node.arguments().get(0).value()), comparison.owner());
      IrExpression right = function.value(node.arguments().get(1).value());
      return DirectCalls.call(function.frame, node.span(), left, comparison, List.of(right), false);
    }
    BoundExpression owner =
        method.isStatic() || method.kind() == MethodInfo.Kind.LOCAL_FUNCTION
            ? null
            : node.receiver();
    Synthesis synthesis = method.synthesis();
    if (owner != null
        && synthesis != null
        && synthesis.kind() == Synthesis.Kind.DECONSTRUCT
        && assignsVariables(node)) {
      return deconstruct(node, owner, synthesis.members());
    }
    Places places = new Places(function);
    Arguments arguments = new Arguments(function, places, node.method());
    boolean isByReference = owner != null && isByReference(owner, node);
    if (!isByReference && Arguments.arePlain(node.arguments())) {
      Invocations.Receiver receiver =
          owner == null
              ? null
              : new Invocations.Receiver(function.expressions.receiver(owner), owner.type());
      return link(node, receiver, arguments.plain(node.arguments()));
    }
    Place place =
        owner == null
            ? null
            : isByReference
                ? places.receiver(owner, program.mutations.mayChange(owner.type(), method))
                : new Place.Value(Ir.keep(function.expressions.receiver(owner), places.setup));
    List<IrExpression> values = arguments.kept(node.arguments());
    IrExpression reentrant =
        owner == null || place == null
            ? null
            : arguments.callTwin(
                node.span(), place, owner.type(), node.method(), node.arguments(), values);
    if (reentrant != null) {
      return arguments.around(reentrant);
    }
    Invocations.Receiver receiver =
        owner == null || place == null
            ? null
            : prepare(function.frame, place, owner.type(), method, places.setup);
    return arguments.around(link(node, receiver, values));
  }

  /** Lowers a static call that has nothing to erase, copy or hand back; null for any other. */
  private @Nullable IrExpression ifDirect(BoundCall node) {
    MethodInfo method = node.method().method();
    List<BoundArgument> arguments = node.arguments();
    if (method.kind() != MethodInfo.Kind.METHOD
        || !(method.type() instanceof BuiltinType)
        || !method.typeParameters().isEmpty()
        || !(node.method().owner() instanceof ClassType owner && owner.arguments().isEmpty())
        || method.has(MethodInfo.Trait.EXTENSION)
        || method.has(MethodInfo.Trait.UNIMPLEMENTED_PARTIAL)) {
      return null;
    }
    MethodSymbol symbol = program.members.of(method);
    List<Type> erased = symbol.erasedParameterTypes();
    if (erased.size() != arguments.size()) {
      return null;
    }
    for (int i = 0; i < arguments.size(); i++) {
      BoundArgument argument = arguments.get(i);
      Type type = argument.value().type();
      if (type != erased.get(i)
          || type == BuiltinType.OBJECT
          || argument.parameter() != i
          || argument.refKind() != RefKind.NONE) {
        return null;
      }
    }
    List<IrExpression> values = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      values.add(function.value(arguments.get(i).value()));
    }
    return new IrCall(node.span(), null, symbol, values, false);
  }

  /**
   * C# passes a value type's variable by reference: the method may change it, and sees what the
   * arguments did to it.
   */
  private boolean isByReference(BoundExpression receiver, BoundCall node) {
    if (receiver.type() == BuiltinType.STRING || node.method().method().isConstructor()) {
      return false;
    }
    if (needsVariable(program, receiver.type(), node.method(), node.arguments())) {
      return true;
    }
    boolean mayAssign = false;
    for (int i = 0; i < node.arguments().size(); i++) {
      BoundExpression argument = node.arguments().get(i).value();
      mayAssign |= !(argument instanceof BoundConstant) && !(argument instanceof BoundVariable);
    }
    return mayAssign && TypeFacts.isValueType(receiver.type());
  }

  /** Tells whether a call needs its receiver's variable, since the value would not do. */
  static boolean needsVariable(
      ProgramContext program, Type receiver, MethodInstance method, List<BoundArgument> arguments) {
    return program.mutations.mayChange(receiver, method.method())
        || program.reentrantMethods.twinFor(receiver, method, arguments) != null;
  }

  /** Returns what a method is called on, which is a fresh copy if the method may change it. */
  static Invocations.Receiver prepare(
      Frame frame, Place place, Type type, MethodInfo method, List<IrStatement> setup) {
    if (place instanceof Place.Owned owned) {
      return new Invocations.Receiver(owned.object(), type);
    }
    IrExpression value = place.read();
    if (!(place instanceof Place.Self) && frame.program.mutations.mayChange(type, method)) {
      value = place.adopt(Structs.copy(frame, value, type), setup);
    }
    return new Invocations.Receiver(value, type);
  }

  private IrExpression link(
      BoundCall node, Invocations.@Nullable Receiver receiver, List<IrExpression> arguments) {
    Span span = node.span();
    MethodInstance callee = node.method();
    ProgramClass owner = function.frame.owner();
    if (callee.method().kind() == MethodInfo.Kind.LOCAL_FUNCTION) {
      return function.nested.prepareCall(function, span, callee).call(program, span, arguments);
    }
    if (callee.method().isConstructor()) {
      Invocations.Receiver self = new Invocations.Receiver(function.self(span), owner.selfType());
      return Invocations.call(function.frame, span, self, callee, arguments, true);
    }
    if (receiver != null
        && receiver.type() instanceof TypeParameterInfo parameter
        && program.mutations.isChangingOverride(callee.method())
        && program.mutations.hasMutators(parameter)) {
      return changeInPlace(span, receiver, callee, arguments);
    }
    if (receiver != null
        && receiver.type() instanceof TypeParameterInfo parameter
        && parameter.bounds().isEmpty()
        && parameter.requirements().isEmpty()
        && callee.method().is(Modifier.VIRTUAL)) {
      return Invocations.call(function.frame, span, orAbsent(receiver), callee, arguments, false);
    }
    boolean exact = node.exact() && receiver != null && receiver.value() instanceof IrThis;
    MethodInfo runs =
        receiver == null || exact
            ? callee.method()
            : StructMutations.overrideIn(receiver.type(), callee.method());
    if (receiver != null && runs != callee.method()) {
      return Invocations.call(
          function.frame,
          span,
          receiver,
          new MethodInstance(runs, receiver.type()),
          arguments,
          false);
    }
    MethodInstance own =
        receiver == null || exact ? null : overrideInClass(receiver.type(), callee);
    if (own != null) {
      return Invocations.call(function.frame, span, receiver, own, arguments, false);
    }
    MethodSymbol fieldwise =
        exact && owner.kind() == TypeKind.STRUCT
            ? Structs.inherited(program, owner, program.members.virtualSlot(callee.method()))
            : null;
    return fieldwise != null
        ? new IrCall(span, function.self(span), fieldwise, arguments, false)
        : DirectCalls.call(function.frame, span, receiver, callee, arguments, exact);
  }

  /**
   * Calls one of object's methods on a variable of a type parameter, which holds a fresh copy if it
   * is a struct. The library's entry to the method would change a copy of that.
   */
  private IrExpression changeInPlace(
      Span span,
      Invocations.Receiver receiver,
      MethodInstance callee,
      List<IrExpression> arguments) {
    List<IrStatement> setup = new ArrayList<>(1);
    IrExpression value = Ir.keep(Ir.retype(receiver.value(), BuiltinType.OBJECT), setup);
    Invocations.Receiver other = orAbsent(new Invocations.Receiver(value, receiver.type()));
    IrExpression usual = Invocations.call(function.frame, span, other, callee, arguments, false);
    MethodSymbol slot = program.members.virtualSlot(callee.method());
    return Ir.after(
        setup,
        Ir.choose(
            usual.type(),
            new IrTypeTest(span, value, program.support.type(SupportClass.STRUCT)),
            new IrCall(span, value, slot, arguments, false),
            usual));
  }

  /**
   * Returns a class's override of one of object's methods, which is then called without asking what
   * else the receiver may be; null if it has none.
   */
  private static @Nullable MethodInstance overrideInClass(Type receiver, MethodInstance callee) {
    ProgramClass level = callee.owner() == BuiltinType.OBJECT ? ProgramClass.of(receiver) : null;
    for (; level != null; level = ProgramClass.of(level.superclass())) {
      for (MethodInfo method : level.methods()) {
        if (method.overridden() == callee.method()) {
          return Invocations.asMember((ClassType) receiver, method, List.of());
        }
      }
    }
    return null;
  }

  private static boolean assignsVariables(BoundCall node) {
    for (BoundArgument argument : node.arguments()) {
      if (!(argument.value() instanceof BoundVariable use
          && use.variable().origin() == Variable.Origin.TEMPORARY)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Does in place what a record's own {@code Deconstruct} does, which spares its arguments their
   * cells.
   */
  private IrExpression deconstruct(
      BoundCall node, BoundExpression owner, List<MemberInfo> members) {
    Span span = node.span();
    List<IrStatement> steps = new ArrayList<>();
    ClassType type = (ClassType) node.method().owner();
    IrExpression record =
        Ir.keep(Ir.retype(function.expressions.receiver(owner), function.erase(type)), steps);
    for (BoundArgument argument : node.arguments()) {
      Variable part = ((BoundVariable) argument.value()).variable();
      IrExpression value =
          Invocations.read(
              function.frame,
              span,
              new Invocations.Receiver(record, type),
              members.get(argument.parameter()));
      steps.add(Ir.run(function.variables.write(span, part, value)));
    }
    return Ir.after(steps, Ir.nothing(span));
  }

  private static boolean vanishes(MethodInfo method) {
    return method.has(MethodInfo.Trait.UNIMPLEMENTED_PARTIAL)
        || (method.isConstructor()
            && (method.owner() == BuiltinType.OBJECT
                || TypeFacts.is(method.owner(), WellKnownType.VALUE_TYPE)));
  }

  /**
   * A type parameter may stand for a nullable value type, which overrides object's methods for null
   * too.
   */
  private Invocations.Receiver orAbsent(Invocations.Receiver receiver) {
    List<IrStatement> setup = new ArrayList<>(1);
    IrExpression value = Ir.keepBriefly(receiver.value(), setup);
    IrExpression absent =
        program.support.callStatic(
            value.span(),
            SupportClass.INTRINSICS,
            "absentReceiver",
            RuntimeTypes.of(function.frame, value.span(), receiver.type()));
    return new Invocations.Receiver(
        Ir.after(setup, Ir.choose(BuiltinType.OBJECT, Ir.notNull(value), value, absent)),
        receiver.type());
  }
}
