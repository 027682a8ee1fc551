package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundLambda;
import org.cblang.internal.bound.BoundMethodDelegate;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.Structs;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.TypeFacts;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrThis;
import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Lowers a lambda or a method group to an object of a class of its own, whose one method makes the
 * call.
 */
final class Delegates {
  private final FunctionLowering function;
  private final ProgramContext program;

  Delegates(FunctionLowering function) {
    this.function = function;
    this.program = function.program;
  }

  IrExpression lambda(BoundLambda node) {
    function.nested.define(function, node.function());
    MethodInfo method = node.function().method();
    ClosureClass closure =
        new ClosureClass(function.frame, node.span(), node.type(), node.invoke());
    callNested(closure, node.span(), new MethodInstance(method, method.owner()));
    return closure.create();
  }

  IrExpression methodGroup(BoundMethodDelegate node) {
    ClosureClass closure =
        new ClosureClass(function.frame, node.span(), node.type(), node.invoke());
    MethodInstance callee = node.method();
    IrExpression target =
        callee.method().kind() == MethodInfo.Kind.LOCAL_FUNCTION
            ? callNested(closure, node.span(), callee)
            : callMember(closure, node);
    closure.identify(target, program.identify(callee.method()));
    return closure.create();
  }

  /**
   * Returns what tells one activation's delegate of the function from another's; null if nothing
   * does.
   */
  private @Nullable IrExpression callNested(
      ClosureClass closure, Span span, MethodInstance callee) {
    NestedFunctions.Call call = function.nested.prepareCall(function, span, callee);
    IrExpression self = call.self() == null ? null : closure.capture(call.self());
    List<IrExpression> types = closure.captureAll(call.types());
    List<IrExpression> captured = closure.captureAll(call.captured());
    NestedFunctions.Call inside =
        new NestedFunctions.Call(call.symbol(), callee, self, types, captured);
    closure.setResult(
        inside.call(program, span, closure.argumentsFor(callee, 0)), callee.resultType());
    return captured.isEmpty() ? self : captured.get(0);
  }

  /** Returns the receiver as the closure keeps it; null if there is none. */
  private @Nullable IrExpression callMember(ClosureClass closure, BoundMethodDelegate node) {
    Span span = node.span();
    MethodInstance callee = node.method();
    BoundExpression owner = node.receiver();
    boolean isExtension = owner != null && callee.method().isStatic();
    IrExpression target =
        owner == null ? null : closure.capture(receiver(owner, callee.method(), isExtension));
    List<IrExpression> hidden =
        closure.captureAll(Invocations.hiddenArguments(function.frame, span, callee));
    List<IrExpression> arguments = closure.argumentsFor(callee, isExtension ? 1 : 0);
    Invocations.Receiver receiver = null;
    if (owner != null && target != null) {
      if (isExtension) {
        arguments.add(0, Boxes.reconcile(program, target, owner.type(), callee.parameterType(0)));
      } else {
        receiver = new Invocations.Receiver(target, owner.type());
      }
    }
    IrExpression call =
        node.exact() && owner instanceof BoundThis && target != null
            ? callBase(span, target, callee, hidden, arguments)
            : Invocations.link(program, span, receiver, callee, hidden, arguments, false);
    closure.setResult(call, callee.resultType());
    return target;
  }

  /** A delegate keeps a box of a struct, and cannot be made of null. */
  private IrExpression receiver(BoundExpression owner, MethodInfo method, boolean isExtension) {
    IrExpression value = function.value(owner);
    if (program.mutations.mayChange(owner.type(), method)) {
      return Structs.copy(function.frame, value, owner.type());
    }
    return isExtension || value instanceof IrThis || TypeFacts.isValueType(owner.type())
        ? value
        : Ir.retype(
            program.support.callStatic(
                value.span(), SupportClass.INTRINSICS, "requireReceiver", value),
            value.type());
  }

  /** Only a method of the class itself can call an inherited one without dispatch. */
  private IrExpression callBase(
      Span span,
      IrExpression target,
      MethodInstance callee,
      List<IrExpression> hidden,
      List<IrExpression> arguments) {
    List<IrExpression> given = new ArrayList<>(hidden);
    given.addAll(arguments);
    List<Type> types = new ArrayList<>();
    for (IrExpression argument : given) {
      types.add(argument.type());
    }
    List<LocalSymbol> parameters = Ir.temporaries(types);
    List<IrExpression> passed = Ir.getAll(span, parameters);
    Invocations.Receiver self =
        new Invocations.Receiver(function.self(span), function.frame.owner().selfType());
    IrExpression call =
        Invocations.link(
            program,
            span,
            self,
            callee,
            new ArrayList<>(passed.subList(0, hidden.size())),
            passed.subList(hidden.size(), passed.size()),
            true);
    ClassBuilder owner = function.frame.ownerClass();
    MethodSymbol forwarder = owner.method("base", ClassBuilder.SYNTHETIC, types, call.type());
    owner.addHelper(forwarder, parameters, Ir.finishWith(forwarder, call));
    return new IrCall(span, target, forwarder, given, false);
  }
}
