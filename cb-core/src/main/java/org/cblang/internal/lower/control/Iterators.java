package org.cblang.internal.lower.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.lower.values.Structs;
import org.cblang.internal.model.TypeKind;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Turns an iterator into a class that holds its variables, and a method that runs one step. The
 * step stays in the iterator's own class, so that {@code this}, {@code base} and a fault's stack
 * are as they were.
 */
public final class Iterators implements Resumption.Machine {
  /** Stands for {@code yield return} until the whole body has been lowered. */
  private static final MethodSymbol YIELD =
      MethodSymbol.builder(BuiltinType.OBJECT, "yield")
          .modifiers(Set.of(Modifier.STATIC))
          .signature(List.of(BuiltinType.OBJECT), BuiltinType.VOID)
          .build();

  private final Frame frame;
  private final ProgramContext program;
  private final IrMethod method;
  private final Span span;
  private final ClassBuilder machineClass;
  private final LocalSymbol machine;
  private final FieldSymbol state;
  private final FieldSymbol isDisposing;
  private final @Nullable FieldSymbol receiver;
  private final Map<LocalSymbol, FieldSymbol> fields = new HashMap<>();

  private Iterators(Frame frame, IrMethod method) {
    this.frame = frame;
    this.program = frame.program;
    this.method = method;
    this.span = method.span();
    machineClass =
        program.classes.generate(
            span, "Iterator", program.support.type(SupportClass.YIELD_ITERATOR), List.of());
    machine = LocalSymbol.temporary(machineClass.type());
    state = machineClass.addField("state", ClassBuilder.SYNTHETIC, BuiltinType.INT);
    isDisposing = machineClass.addField("isDisposing", ClassBuilder.SYNTHETIC, BuiltinType.BOOL);
    receiver =
        method.symbol().isStatic()
            ? null
            : machineClass.addField("receiver", ClassBuilder.SYNTHETIC, frame.ownerClass().type());
  }

  /** Returns the stand-in for a {@code yield return} of a boxed element. */
  public static IrStatement yieldReturn(Span span, IrExpression element) {
    return new IrEvaluate(span, Ir.callStatic(span, YIELD, element));
  }

  /** Returns the element of such a stand-in; null for any other statement. */
  static @Nullable IrExpression yielded(IrStatement node) {
    return node instanceof IrEvaluate statement
            && statement.expression() instanceof IrCall call
            && call.method() == YIELD
        ? call.arguments().get(0)
        : null;
  }

  /**
   * Takes a method whose body was lowered as if it were void, and returns one that only makes the
   * machine.
   */
  public static IrMethod lower(Frame frame, IrMethod method, String name, Type element) {
    Iterators iterator = new Iterators(frame, method);
    iterator.addStep(name);
    return method.withBody(iterator.start(element));
  }

  private void addStep(String name) {
    Resumption resumption = new Resumption(this);
    IrBlock body = resumption.step(Objects.requireNonNull(method.body()));
    keep(method.parameters());
    keep(resumption.kept());
    MethodSymbol step =
        frame
            .ownerClass()
            .method(
                name + "$step",
                receiver == null
                    ? Set.of(Modifier.PRIVATE, Modifier.STATIC)
                    : Set.of(Modifier.PRIVATE),
                List.of(machineClass.type()),
                BuiltinType.BOOL);
    frame
        .ownerClass()
        .addHelper(new IrMethod(span, step, List.of(machine), new LocalsToFields().rewrite(body)));

    IrThis self = machineClass.self(span);
    IrExpression target = receiver == null ? null : new IrGetField(span, self, receiver);
    IrExpression run = new IrCall(span, target, step, List.of(self), false);
    IrExpression current = new IrGetField(span, self, state);
    List<IrStatement> moveNext = new ArrayList<>();
    if (receiver != null && target != null && frame.owner().kind() == TypeKind.STRUCT) {
      // Each enumeration may change a struct of its own.
      moveNext.add(
          Ir.when(
              Ir.compare(current, IrBinaryOperator.EQUAL, Ir.integer(span, 0)),
              Ir.set(self, receiver, copyIfStruct(target))));
    }
    moveNext.add(new IrReturn(span, run));
    implement("MoveNext", moveNext);

    List<IrStatement> dispose = new ArrayList<>();
    if (resumption.hasFinally()) {
      IrStatement unwind =
          new IrBlock(span, List.of(Ir.set(self, isDisposing, Ir.bool(span, true)), Ir.run(run)));
      dispose.add(
          Ir.when(Ir.compare(current, IrBinaryOperator.GREATER, Ir.integer(span, 0)), unwind));
    }
    dispose.add(Ir.set(self, state, Ir.integer(span, Resumption.STOPPED)));
    implement("Dispose", dispose);
  }

  private void keep(List<LocalSymbol> locals) {
    for (LocalSymbol local : locals) {
      fields.put(
          local,
          machineClass.addField("local" + fields.size(), ClassBuilder.SYNTHETIC, local.type()));
    }
  }

  private void implement(String name, List<IrStatement> body) {
    machineClass.addHelper(
        machineClass.implementing(program.support.method(SupportClass.YIELD_ITERATOR, name, 0)),
        List.of(),
        body);
  }

  private IrBlock start(Type element) {
    LocalSymbol type = LocalSymbol.temporary(program.support.type(SupportClass.RUNTIME_TYPE));
    MethodSymbol constructor = machineClass.constructor(List.of(type.type()));
    machineClass.addHelper(
        constructor,
        List.of(type),
        Ir.chain(
            machineClass.self(span),
            program.support.constructor(SupportClass.YIELD_ITERATOR, 1),
            Ir.get(span, type)));

    List<IrStatement> out = new ArrayList<>();
    IrExpression made =
        Ir.keep(
            new IrNew(
                span,
                machineClass.type(),
                constructor,
                List.of(RuntimeTypes.of(frame, span, element))),
            out);
    out.add(
        Ir.set(
            made,
            program.support.field(SupportClass.YIELD_ITERATOR, "variables"),
            Ir.integer(span, fields.size())));
    if (receiver != null) {
      out.add(Ir.set(made, receiver, copyIfStruct(frame.ownerClass().self(span))));
    }
    for (LocalSymbol parameter : method.parameters()) {
      out.add(Ir.set(made, Objects.requireNonNull(fields.get(parameter)), Ir.get(span, parameter)));
    }
    out.add(new IrReturn(span, Ir.retype(made, method.symbol().resultType())));
    return new IrBlock(span, out);
  }

  private IrExpression copyIfStruct(IrExpression self) {
    return frame.owner().kind() == TypeKind.STRUCT
        ? Structs.copy(program, self, frame.owner().selfType())
        : self;
  }

  @Override
  public IrExpression state(Span use) {
    return new IrGetField(use, Ir.get(use, machine), state);
  }

  @Override
  public IrStatement setState(Span use, int number) {
    return Ir.set(Ir.get(use, machine), state, Ir.integer(use, number));
  }

  @Override
  public IrStatement setCurrent(Span use, IrExpression value) {
    return Ir.set(
        Ir.get(use, machine), program.support.field(SupportClass.YIELD_ITERATOR, "current"), value);
  }

  @Override
  public IrExpression isDisposing(Span use) {
    return new IrGetField(use, Ir.get(use, machine), isDisposing);
  }

  private final class LocalsToFields extends IrRewriter {
    IrBlock rewrite(IrBlock body) {
      return (IrBlock) rewriteStatement(body);
    }

    @Override
    protected IrExpression rewriteExpression(IrExpression original) {
      IrExpression node = super.rewriteExpression(original);
      Span use = node.span();
      if (node instanceof IrGetLocal read && fields.containsKey(read.local())) {
        return new IrGetField(use, Ir.get(use, machine), fields.get(read.local()));
      }
      if (node instanceof IrSetLocal write && fields.containsKey(write.local())) {
        return new IrSetField(use, Ir.get(use, machine), fields.get(write.local()), write.value());
      }
      return node;
    }
  }
}
