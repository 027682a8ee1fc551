package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.CallExpression;
import org.cblang.ast.MemberExpression;
import org.cblang.internal.host.Environment;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.Primitives;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetElement;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Checks calls of methods, functions and constructors. */
final class Calls {
  private final Body body;
  private final Program program;

  Calls(Body body) {
    this.body = body;
    this.program = body.program;
  }

  IrExpression call(CallExpression call, boolean used) {
    Meaning callee = body.names.resolve(call.callee(), Names.Use.CALL);
    Span span =
        call.callee() instanceof MemberExpression member
            ? member.name().span().to(call.span())
            : call.span();
    return call(
        span, call.callee().span(), callee, body.expressions.values(call.arguments()), used);
  }

  IrExpression call(
      Span span, Span calleeSpan, Meaning callee, List<IrExpression> arguments, boolean used) {
    Meaning.Methods methods = callable(calleeSpan, callee);
    if (methods == null) {
      return Ir.error(span);
    }
    Meaning.Target target = methods.target();
    Overloads.Choice choice =
        program.overloads.choose(
            span, target.type(), byResult(methods.overloads(), used), arguments);
    if (choice == null || !body.names.checkReach(span, target, choice.method())) {
      return Ir.error(span);
    }
    MethodSymbol method = choice.method();
    if (method.owner() == BuiltinType.OBJECT
        && program.has(Rule.NO_OBJECT_METHOD_CALLS)
        && program.members.implementationIn(target.type(), method) == method) {
      return program.excluded(
          Rule.NO_OBJECT_METHOD_CALLS,
          span,
          "'" + method.name() + "' on a class that does not override it");
    }
    IrExpression result = emit(span, target, method, choice.arguments());
    program.unsigned.noteCall(method, arguments, result);
    return used && !Ir.isError(result) ? Erasure.fromErased(result, choice.resultType()) : result;
  }

  /** Builds the call of a chosen method. */
  IrExpression emit(
      Span span, Meaning.Target target, MethodSymbol method, List<IrExpression> arguments) {
    IrExpression receiver = method.isStatic() ? null : target.object();
    if (receiver != null && Primitives.isPrimitive(receiver.type()) && !arguments.isEmpty()) {
      return callOnPrimitive(span, receiver, method, arguments);
    }
    receiver = receiver == null ? null : asReceiver(span, receiver, method);
    if (!target.isBase()) {
      return new IrCall(span, receiver, method, arguments, false);
    }
    MethodSymbol inherited = program.members.implementationIn(target.type(), method);
    return inherited.modifiers().contains(Modifier.ABSTRACT)
        ? program.error(TypeProblem.ABSTRACT_BASE_CALL, span, inherited)
        : new IrCall(span, receiver, inherited, arguments, true);
  }

  /** C# passes a primitive variable by reference, so it is read after the arguments have run. */
  private static IrExpression callOnPrimitive(
      Span span, IrExpression receiver, MethodSymbol method, List<IrExpression> arguments) {
    List<IrStatement> setup = new ArrayList<>();
    IrExpression value = receiver;
    if (receiver instanceof IrGetElement element) {
      IrExpression array = Ir.keep(element.array(), setup);
      value = new IrGetElement(element.span(), array, Ir.keep(element.index(), setup));
      // Taking the reference faults where reading would.
      Ir.keep(value, setup);
    } else if (receiver instanceof IrGetField field
        && !field.field().modifiers().contains(Modifier.READONLY)) {
      IrExpression owner = field.receiver() == null ? null : Ir.keep(field.receiver(), setup);
      value = new IrGetField(field.span(), owner, field.field());
      Ir.keep(value, setup);
    } else if (!(receiver instanceof IrGetLocal)) {
      value = Ir.keep(receiver, setup);
    }
    List<IrExpression> kept = new ArrayList<>(arguments.size());
    for (IrExpression argument : arguments) {
      kept.add(Ir.keep(argument, setup));
    }
    return Ir.after(setup, new IrCall(span, asReceiver(span, value, method), method, kept, false));
  }

  private static IrExpression asReceiver(Span span, IrExpression value, MethodSymbol method) {
    return Primitives.isPrimitive(value.type()) && method.owner().isReference()
        ? new IrConvert(span, BuiltinType.OBJECT, IrConversion.WRAP, value)
        : value;
  }

  /**
   * Chooses a constructor for {@code new}, or for another constructor to call if {@code chained}.
   */
  Overloads.@Nullable Choice constructor(
      Span span, Type type, List<IrExpression> arguments, boolean chained) {
    List<MethodSymbol> all = program.members.constructors(type);
    List<MethodSymbol> visible = new ArrayList<>(all.size());
    for (MethodSymbol constructor : all) {
      if (Access.allows(constructor.modifiers(), type, body.owner, chained ? null : type)) {
        visible.add(constructor);
      }
    }
    if (!visible.isEmpty()) {
      return program.overloads.choose(span, type, visible, arguments);
    }
    if (!all.isEmpty()) {
      Access.deny(program, span, all.get(0), all.get(0).modifiers());
      return null;
    }
    Environment.Absence absence =
        program.sourceOf(type) == null
            ? program.environment.absence(type, MethodSymbol.CONSTRUCTOR)
            : null;
    if (absence != null) {
      program.absent(absence, span, "new " + type);
    } else {
      program.error(TypeProblem.NOT_INSTANTIABLE, span, type);
    }
    return null;
  }

  private Meaning.@Nullable Methods callable(Span span, Meaning callee) {
    if (callee instanceof Meaning.Methods methods) {
      return methods;
    }
    if (callee instanceof Meaning.OfType named && named.type() instanceof ClassType) {
      program.errorWithHint(
          NameProblem.NOT_CALLABLE, span, "write 'new' before it to make one", span.text());
      return null;
    }
    MethodSymbol function =
        callee instanceof Meaning.Global global
            ? program.environment.callable(global.symbol())
            : null;
    IrExpression value = body.places.read(span, callee);
    if (function != null) {
      return new Meaning.Methods(Meaning.Target.of(value), List.of(function));
    }
    if (!Ir.isError(value)) {
      String hint = callee instanceof Meaning.Property ? "it is a property; drop the '()'" : null;
      program.errorWithHint(NameProblem.NOT_CALLABLE, span, hint, span.text());
    }
    return null;
  }

  /**
   * Of two nested functions with one name, a statement calls the void one and all else the other.
   */
  private List<MethodSymbol> byResult(List<MethodSymbol> overloads, boolean used) {
    if (overloads.size() != 2
        || overloads.get(0).javaMember() != null
        || !program.has(Rule.TOP_LEVEL_STATEMENTS)
        || program.sourceOf(overloads.get(0).owner()) != program.functions) {
      return overloads;
    }
    boolean firstGivesValue = overloads.get(0).resultType() != BuiltinType.VOID;
    return List.of(overloads.get(firstGivesValue == used ? 0 : 1));
  }
}
