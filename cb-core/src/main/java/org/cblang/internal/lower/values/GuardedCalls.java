package org.cblang.internal.lower.values;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.Specializations;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrTypeTest;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * A virtual call with primitive type arguments would box them. So it first tests for each of the
 * few classes that the program has for it, and calls that one's method as it would be called there.
 */
final class GuardedCalls {
  /** More tests than this cost more than a box. */
  private static final int MAX_CLASSES = 6;

  private GuardedCalls() {}

  /** Returns null if no class can be tested for. */
  static @Nullable IrExpression call(
      Frame frame,
      Span span,
      Invocations.Receiver receiver,
      MethodInstance method,
      List<IrExpression> arguments) {
    ProgramContext program = frame.program;
    List<ClassType> classes =
        mayGain(program, receiver, method)
            ? leavesUnder(program, span, (ClassType) method.owner())
            : List.of();
    if (classes.isEmpty() || classes.size() > MAX_CLASSES) {
      return null;
    }
    List<IrStatement> setup = new ArrayList<>();
    IrExpression object = Ir.keep(receiver.value(), setup);
    List<IrExpression> values = new ArrayList<>();
    for (IrExpression argument : arguments) {
      values.add(Ir.keep(argument, setup));
    }
    Type result = method.resultType();
    IrExpression chain =
        Boxes.fromErased(
            program,
            Invocations.call(
                frame,
                span,
                new Invocations.Receiver(object, receiver.type()),
                method,
                values,
                false),
            result);
    for (ClassType leaf : classes) {
      MethodInstance runs = implementationIn(leaf, method);
      Type erased = program.erasure.of(leaf);
      Invocations.Receiver known = new Invocations.Receiver(Ir.retype(object, erased), leaf);
      IrExpression direct = runs == null ? null : withoutBoxes(frame, span, known, runs, values);
      if (direct != null) {
        IrExpression test = new IrTypeTest(span, object, erased);
        chain =
            result == BuiltinType.VOID
                ? Ir.chooseEffect(test, direct, chain)
                : Ir.choose(
                    program.erasure.of(result),
                    test,
                    Boxes.fromErased(program, direct, result),
                    chain);
      }
    }
    return Ir.after(setup, chain);
  }

  private static boolean mayGain(
      ProgramContext program, Invocations.Receiver receiver, MethodInstance method) {
    if (program.isOpen
        || ProgramClass.of(method.owner()) == null
        || !TypeFacts.isReferenceType(receiver.type())
        || program.members.isAmbiguous((ClassType) method.owner())) {
      return false;
    }
    boolean hasPrimitive = false;
    for (Type argument : ((ClassType) method.owner()).arguments()) {
      hasPrimitive |= Specializations.replaces(argument);
    }
    for (Type argument : method.typeArguments()) {
      hasPrimitive |= Specializations.replaces(argument);
    }
    return hasPrimitive;
  }

  /**
   * Returns the classes without subclasses that have a supertype, each with the arguments it then
   * has.
   */
  private static List<ClassType> leavesUnder(
      ProgramContext program, Span span, ClassType supertype) {
    List<ProgramClass> leaves = program.specializations().leafClasses();
    program.meter.charge(leaves.size(), span);
    List<ClassType> found = new ArrayList<>();
    for (int i = 0; i < leaves.size() && found.size() <= MAX_CLASSES; i++) {
      ClassType leaf = instantiate(leaves.get(i), supertype);
      if (leaf != null) {
        found.add(leaf);
      }
    }
    return found;
  }

  /** Returns null unless the class has the supertype, and that tells all of its type arguments. */
  private static @Nullable ClassType instantiate(ProgramClass leaf, ClassType supertype) {
    ClassType declared = Supertypes.as(leaf.selfType(), supertype.symbol());
    if (declared == null) {
      return null;
    }
    List<Type> arguments = new ArrayList<>();
    for (TypeVariable parameter : leaf.typeParameters()) {
      int at = declared.arguments().indexOf(parameter);
      if (at < 0) {
        return null;
      }
      arguments.add(supertype.arguments().get(at));
    }
    return Substitution.apply(declared, leaf.typeParameters(), arguments).equals(supertype)
        ? new ClassType(leaf, arguments)
        : null;
  }

  /** Returns null if what runs is no method of a class of the program. */
  private static @Nullable MethodInstance implementationIn(ClassType leaf, MethodInstance called) {
    MethodInfo slot = called.method();
    for (ProgramClass level = ProgramClass.of(leaf);
        level != null && slot == called.method();
        level = ProgramClass.of(level.superclass())) {
      for (ProgramClass.Implementation each : level.implementations()) {
        slot = each.declared() == called.method() ? each.implementation() : slot;
      }
    }
    for (ProgramClass level = ProgramClass.of(leaf);
        level != null;
        level = ProgramClass.of(level.superclass())) {
      for (MethodInfo method : level.methods()) {
        if (root(method) == root(slot)) {
          return Invocations.asMember(leaf, method, called.typeArguments());
        }
      }
    }
    return null;
  }

  private static MethodInfo root(MethodInfo method) {
    MethodInfo root = method;
    while (root.overridden() != null) {
      root = root.overridden();
    }
    return root;
  }

  private static @Nullable IrExpression withoutBoxes(
      Frame frame,
      Span span,
      Invocations.Receiver receiver,
      MethodInstance method,
      List<IrExpression> arguments) {
    return method.typeArguments().isEmpty() && ((ClassType) method.owner()).arguments().isEmpty()
        ? Invocations.call(frame, span, receiver, method, arguments, false)
        : DirectCalls.callCopy(frame, span, receiver, method, arguments);
  }
}
