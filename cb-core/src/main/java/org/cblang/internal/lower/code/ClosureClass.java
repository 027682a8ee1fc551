package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.DelegateCalls;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.HostHandover;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.PackedNumbers;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetElement;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Builds the class behind one lambda or method group: a delegate, or a host's functional interface.
 */
final class ClosureClass {
  private final Frame frame;
  private final ProgramContext program;
  private final Span span;
  private final Type type;
  private final MethodInstance invoke;

  /** Null for a host's interface. */
  private final @Nullable SupportClass delegate;

  /** Whether {@link #method} takes and gives its numbers packed. */
  private final boolean isPacked;

  private final ClassBuilder builder;
  private final MethodSymbol method;
  private final List<LocalSymbol> parameters;
  private final List<FieldSymbol> fields = new ArrayList<>();
  private final List<IrExpression> captured = new ArrayList<>();

  ClosureClass(Frame frame, Span span, Type type, MethodInstance invoke) {
    this.frame = frame;
    this.program = frame.program;
    this.span = span;
    this.type = type;
    this.invoke = invoke;
    int count = invoke.method().parameters().size();
    if (TypeFacts.is(type, TypeKind.DELEGATE)) {
      delegate = SupportClass.delegate(count);
      builder = program.classes.generate(span, "Lambda", program.support.type(delegate), List.of());
      MethodSymbol boxed =
          builder.implementing(
              program.support.method(
                  delegate, "invoke", delegate == SupportClass.DELEGATE_N ? 1 : count));
      MethodSymbol packed = DelegateCalls.packedInvoke(program, invoke);
      isPacked = packed != null;
      method = packed == null ? boxed : builder.implementing(packed);
      if (isPacked) {
        forward(boxed);
      }
      program.delegates.add(builder);
    } else {
      delegate = null;
      isPacked = false;
      builder =
          program.classes.generate(
              span, "Lambda", null, List.of((ClassType) Types.erase(program.erasure.of(type))));
      method = builder.implementing(program.members.of(invoke.method()));
      builder.alsoImplement(program.environment.otherDeclarations(invoke.method()), method);
    }
    parameters = Ir.temporaries(method.parameterTypes());
  }

  /** Writes the method that takes boxes as a call of the one that does not. */
  private void forward(MethodSymbol boxed) {
    List<LocalSymbol> boxes = Ir.temporaries(boxed.parameterTypes());
    List<IrExpression> arguments = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      arguments.add(Boxes.fromErased(program, Ir.get(span, boxes.get(i)), invoke.parameterType(i)));
    }
    Type result = invoke.resultType();
    IrExpression call =
        DelegateCalls.invokePacked(program, span, builder.self(span), method, arguments, result);
    builder.addHelper(
        boxed,
        boxes,
        result == BuiltinType.VOID
            ? Ir.run(call)
            : new IrReturn(span, Boxes.toObject(program, call, result)));
  }

  /** Keeps a value of the enclosing function, and returns how the class's methods read it. */
  IrExpression capture(IrExpression value) {
    FieldSymbol field =
        builder.addField(
            "captured" + fields.size(),
            Set.of(Modifier.SYNTHETIC, Modifier.READONLY),
            value.type());
    fields.add(field);
    captured.add(value);
    return new IrGetField(span, builder.self(span), field);
  }

  List<IrExpression> captureAll(List<IrExpression> values) {
    List<IrExpression> reads = new ArrayList<>(values.size());
    for (IrExpression value : values) {
      reads.add(capture(value));
    }
    return reads;
  }

  /**
   * Returns the arguments of an invocation, as the callee's parameters from {@code first} on take
   * them.
   */
  List<IrExpression> argumentsFor(MethodInstance callee, int first) {
    List<IrExpression> arguments = new ArrayList<>();
    List<ParameterInfo> declared = invoke.method().parameters();
    // An anonymous method may leave out its parameters.
    for (int i = 0; i < declared.size() && first + i < callee.method().parameters().size(); i++) {
      IrExpression given = received(i);
      Type from = Invocations.parameterType(invoke, i);
      arguments.add(
          declared.get(i).refKind() != RefKind.NONE
              ? Ir.retype(given, program.support.type(SupportClass.REF))
              : Boxes.handOn(program, given, from, Invocations.parameterType(callee, first + i)));
    }
    return arguments;
  }

  private IrExpression received(int index) {
    if (isPacked) {
      // The result's kind comes first, and then each argument after its own.
      return PackedNumbers.unpack(
          program, Ir.get(span, parameters.get(2 + 2 * index)), invoke.parameterType(index));
    }
    return delegate == SupportClass.DELEGATE_N
        ? new IrGetElement(span, Ir.get(span, parameters.get(0)), Ir.integer(span, index))
        : Ir.get(span, parameters.get(index));
  }

  /** Completes the method with a call, whose result is still erased. */
  void setResult(IrExpression call, Type resultType) {
    Type wanted = invoke.resultType();
    if (wanted == BuiltinType.VOID || resultType == BuiltinType.VOID) {
      builder.addHelper(method, parameters, Ir.run(call));
      return;
    }

    Type erased = isPacked ? wanted : method.resultType();
    IrExpression result = Boxes.handBack(program, call, resultType, wanted, erased);
    if (isPacked) {
      result = PackedNumbers.pack(program, result);
    } else if (delegate == null) {
      result = HostHandover.of(program, result, resultType, wanted, erased);
    }
    builder.addHelper(method, parameters, new IrReturn(span, result));
  }

  /** Makes the delegates of one method and one target equal, wherever they were made. */
  void identify(@Nullable IrExpression target, String methodKey) {
    if (delegate == null) {
      return;
    }
    if (target == null || target.type().isReference()) {
      IrExpression value = target != null ? target : Ir.zero(span, BuiltinType.OBJECT);
      builder.addHelper(
          builder.implementing(program.support.method(SupportClass.DELEGATE, "target", 0)),
          List.of(),
          new IrReturn(span, value));
    }
    builder.addHelper(
        builder.implementing(program.support.method(SupportClass.DELEGATE, "method", 0)),
        List.of(),
        new IrReturn(span, Ir.string(span, methodKey)));
  }

  /** Returns the expression that gives the object. One that captures nothing is made only once. */
  IrExpression create() {
    List<IrExpression> arguments = new ArrayList<>(captured);
    if (delegate != null) {
      arguments.add(RuntimeTypes.of(frame, span, type));
    }
    List<Type> types = new ArrayList<>();
    for (IrExpression argument : arguments) {
      types.add(argument.type());
    }
    List<LocalSymbol> given = Ir.temporaries(types);
    List<IrStatement> body = new ArrayList<>();
    if (delegate != null) {
      body.add(
          Ir.chain(
              builder.self(span),
              program.support.constructor(delegate, 1),
              Ir.get(span, given.get(fields.size()))));
    }
    for (int i = 0; i < fields.size(); i++) {
      body.add(Ir.set(builder.self(span), fields.get(i), Ir.get(span, given.get(i))));
    }
    MethodSymbol constructor = builder.constructor(types);
    builder.addHelper(constructor, given, body);
    IrExpression created = new IrNew(span, builder.type(), constructor, arguments);
    boolean isConstant = captured.isEmpty() && !RuntimeTypes.isOpen(program, span, type);
    return isConstant ? program.constants.define(builder, created) : created;
  }
}
