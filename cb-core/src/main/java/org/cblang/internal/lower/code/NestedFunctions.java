package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundLambda;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.flow.Captures;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * The lambdas and local functions in one member. Each becomes a method of the member's class, with
 * its declared types. Its parameters are the run-time types in its scope, its own, and then what it
 * captures, which comes last so that it is read after the arguments have run.
 */
final class NestedFunctions {
  /**
   * All that a call needs but its arguments.
   *
   * @param self null unless the function uses {@code this}
   */
  record Call(
      MethodSymbol symbol,
      MethodInstance function,
      @Nullable IrExpression self,
      List<IrExpression> types,
      List<IrExpression> captured) {
    IrExpression call(ProgramContext program, Span span, List<IrExpression> arguments) {
      List<IrExpression> all =
          Invocations.erase(program, symbol, function, new ArrayList<>(types), arguments);
      all.addAll(captured);
      return new IrCall(span, self, symbol, all, false);
    }
  }

  /** It grows as local functions are copied. */
  Captures captures;

  private @Nullable LocalCopies copies;
  private final Map<MethodInfo, MethodSymbol> symbols = new HashMap<>(0);
  private final Set<MethodInfo> defined = new HashSet<>(0);

  NestedFunctions(Captures captures) {
    this.captures = captures;
  }

  Call prepareCall(FunctionLowering caller, Span span, MethodInstance callee) {
    Captures.Closure closure = captures.closureOf(callee.method());
    List<IrExpression> types = typesFor(caller, span, closure);
    for (Type argument : callee.typeArguments()) {
      types.add(RuntimeTypes.of(caller.frame, span, argument));
    }
    List<IrExpression> captured = capturedBy(caller, span, closure);
    return new Call(
        symbolFor(caller, callee),
        callee,
        closure.usesThis() ? caller.self(span) : null,
        types,
        captured);
  }

  /** Adds a function's method to the class, unless its tree stands twice and has been lowered. */
  void define(FunctionLowering outer, BoundFunction function) {
    if (defined.add(function.method())) {
      write(outer, function, symbolOf(outer, function.method()));
    }
  }

  /** Adds the copies that the member's calls have asked for. */
  void finish(BoundFunction member) {
    if (copies != null) {
      copies.writeAll(member);
    }
  }

  void write(FunctionLowering outer, BoundFunction function, MethodSymbol symbol) {
    MethodInfo method = function.method();
    Span span = function.span();
    Captures.Closure closure = captures.closureOf(method);
    List<TypeVariable> typeParameters = new ArrayList<>(closure.typeParameters());
    typeParameters.addAll(method.typeParameters());

    List<LocalSymbol> parameters = new ArrayList<>();
    Frame frame = receiveFrame(outer, span, typeParameters, parameters);
    FunctionLowering inner =
        new FunctionLowering(frame, method, isLambda(method) ? outer.name : method.name(), this);
    List<IrStatement> prologue = inner.receive(function, parameters);
    for (Variable variable : closure.variables()) {
      parameters.add(inner.variables.receiveCaptured(variable));
    }
    IrMethod lowered = inner.finish(function, symbol, parameters, prologue);
    if (lowered.symbol().modifiers().contains(Modifier.PUBLIC)) {
      frame.ownerClass().add(lowered);
      frame.ownerClass().describe(lowered.symbol(), method);
    } else {
      frame.ownerClass().addHelper(lowered);
    }
  }

  private static boolean isLambda(MethodInfo method) {
    return method.kind() == MethodInfo.Kind.LAMBDA;
  }

  private MethodSymbol symbolFor(FunctionLowering caller, MethodInstance callee) {
    MethodSymbol copy = null;
    if (!callee.typeArguments().isEmpty() && caller.program.reporting == null) {
      copies = copies != null ? copies : new LocalCopies(this);
      copy = copies.find(caller, callee);
    }
    return copy != null ? copy : symbolOf(caller, callee.method());
  }

  private MethodSymbol symbolOf(FunctionLowering user, MethodInfo method) {
    MethodSymbol symbol = symbols.get(method);
    if (symbol == null) {
      symbol = describe(user, method, List.of(), List.of());
      symbols.put(method, symbol);
    }
    return symbol;
  }

  /** Describes a function, or its copy with arguments in the place of some type parameters. */
  MethodSymbol describe(
      FunctionLowering user, MethodInfo method, List<TypeVariable> replaced, List<Type> arguments) {
    ProgramContext program = user.program;
    Captures.Closure closure = captures.closureOf(method);
    int typeCount =
        (ProgramMembers.isGeneric(user.frame.owner()) ? 1 : 0)
            + closure.typeParameters().size()
            + method.typeParameters().size();
    List<Type> parameters = new ArrayList<>();
    for (int i = 0; i < typeCount; i++) {
      parameters.add(program.support.type(SupportClass.RUNTIME_TYPE));
    }
    for (ParameterInfo parameter : method.parameters()) {
      parameters.add(
          program.erasure.of(
              Substitution.apply(parameter.type(), replaced, arguments), parameter.refKind()));
    }
    for (Variable variable : closure.variables()) {
      parameters.add(user.variables.storageType(variable));
    }
    // The host has no variables of the script's to pass.
    Modifier access =
        method.is(Modifier.PUBLIC)
                && !isLambda(method)
                && closure.variables().isEmpty()
                && replaced.isEmpty()
            ? Modifier.PUBLIC
            : Modifier.PRIVATE;
    return user.frame
        .ownerClass()
        .method(
            isLambda(method) ? user.name + "$lambda" : method.name(),
            modifiers(access, closure),
            parameters,
            program.erasure.of(Substitution.apply(method.type(), replaced, arguments)));
  }

  /**
   * Starts a method that runs the bodies of some lambdas of a function, and so needs all that they
   * capture.
   */
  Outline outline(FunctionLowering caller, Span span, List<BoundLambda> lambdas, List<Type> given) {
    Set<Variable> variables = new LinkedHashSet<>();
    boolean usesThis = false;
    for (BoundLambda lambda : lambdas) {
      Captures.Closure closure = captures.closureOf(lambda.function().method());
      variables.addAll(closure.variables());
      usesThis |= closure.usesThis();
    }
    MethodInfo first = lambdas.get(0).function().method();
    Captures.Closure all =
        new Captures.Closure(
            List.copyOf(variables), usesThis, captures.closureOf(first).typeParameters());
    return new Outline(caller, span, first, all, given);
  }

  /** A method that is written for one call. */
  final class Outline {
    final FunctionLowering function;

    /** The values that the call passes. */
    final List<IrExpression> given;

    private final FunctionLowering caller;
    private final Span span;
    private final Captures.Closure closure;
    private final List<LocalSymbol> parameters = new ArrayList<>();

    private Outline(
        FunctionLowering caller,
        Span span,
        MethodInfo lambda,
        Captures.Closure closure,
        List<Type> types) {
      this.caller = caller;
      this.span = span;
      this.closure = closure;
      function =
          new FunctionLowering(
              receiveFrame(caller, span, closure.typeParameters(), parameters),
              lambda,
              caller.name,
              NestedFunctions.this);
      List<LocalSymbol> values = Ir.temporaries(types);
      given = Ir.getAll(span, values);
      parameters.addAll(values);
      for (Variable variable : closure.variables()) {
        parameters.add(function.variables.receiveCaptured(variable));
      }
    }

    /** Adds the method to the class, and returns its call. */
    IrExpression finish(List<IrStatement> body, Type result, List<IrExpression> arguments) {
      List<Type> types = new ArrayList<>();
      for (LocalSymbol parameter : parameters) {
        types.add(parameter.type());
      }
      ClassBuilder owner = caller.frame.ownerClass();
      MethodSymbol symbol =
          owner.method(caller.name + "$query", modifiers(Modifier.PRIVATE, closure), types, result);
      owner.addHelper(new IrMethod(span, symbol, parameters, new IrBlock(span, body)));
      List<IrExpression> all = typesFor(caller, span, closure);
      all.addAll(arguments);
      all.addAll(capturedBy(caller, span, closure));
      return new IrCall(span, closure.usesThis() ? caller.self(span) : null, symbol, all, false);
    }
  }

  private static Frame receiveFrame(
      FunctionLowering outer,
      Span span,
      List<TypeVariable> typeParameters,
      List<LocalSymbol> parameters) {
    ProgramContext program = outer.program;
    ProgramClass owner = outer.frame.owner();
    IrExpression ownerType =
        ProgramMembers.isGeneric(owner) ? Frame.receiveType(program, span, parameters) : null;
    return new Frame(
        program,
        owner,
        ownerType,
        typeParameters,
        Frame.receiveTypes(program, span, typeParameters.size(), parameters));
  }

  private static List<IrExpression> typesFor(
      FunctionLowering caller, Span span, Captures.Closure closure) {
    List<IrExpression> types = new ArrayList<>(0);
    if (ProgramMembers.isGeneric(caller.frame.owner())) {
      types.add(Objects.requireNonNull(caller.frame.ownerType()));
    }
    for (Type argument : closure.typeParameters()) {
      types.add(RuntimeTypes.of(caller.frame, span, argument));
    }
    return types;
  }

  private static List<IrExpression> capturedBy(
      FunctionLowering caller, Span span, Captures.Closure closure) {
    caller.program.meter.charge(closure.variables().size(), span);
    List<IrExpression> captured = new ArrayList<>(closure.variables().size());
    for (Variable variable : closure.variables()) {
      captured.add(caller.variables.capture(span, variable));
    }
    return captured;
  }

  private static Set<Modifier> modifiers(Modifier access, Captures.Closure closure) {
    return closure.usesThis() ? Set.of(access) : Set.of(access, Modifier.STATIC);
  }
}
