package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.Overflow;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.queries.Reduction;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.Literals;
import org.cblang.internal.lower.values.NumericConversions;
import org.cblang.internal.lower.values.Operators;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Lowers a query that ends in one value to a call of a method that holds its loops. */
final class Reductions implements QueryLoops.Sink {
  private final Reduction reduction;
  private final Span span;
  private final FunctionLowering function;
  private final ProgramContext program;
  private final List<IrStatement> body = new ArrayList<>();

  /** What has been gathered so far, and from how many items. */
  private @Nullable LocalSymbol total;

  private @Nullable LocalSymbol count;

  private Reductions(Reduction reduction, Span span, FunctionLowering function) {
    this.reduction = reduction;
    this.span = span;
    this.function = function;
    this.program = function.program;
  }

  static IrExpression lower(FunctionLowering caller, Span span, Reduction reduction) {
    List<IrExpression> arguments =
        new ArrayList<>(List.of(caller.value(reduction.query().source())));
    List<Type> types = new ArrayList<>(List.of(caller.erase(reduction.query().source().type())));
    if (reduction.seed() != null) {
      arguments.add(caller.value(reduction.seed()));
      types.add(caller.erase(reduction.type()));
    }
    NestedFunctions.Outline method =
        caller.nested.outline(caller, span, reduction.lambdas(), types);
    List<IrStatement> body =
        new Reductions(reduction, span, method.function)
            .write(method.given, arguments.get(0).span());
    return method.finish(body, caller.erase(reduction.type()), arguments);
  }

  private List<IrStatement> write(List<IrExpression> given, Span ofSource) {
    start(given);
    // A fault names the source as it was written, and not the parameter that passes it on.
    IrExpression source = Ir.get(ofSource, ((IrGetLocal) given.get(0)).local());
    new QueryLoops(function, span, reduction.query(), this, new IrLabel()).write(source, body);
    body.add(new IrReturn(span, result()));
    return body;
  }

  private void start(List<IrExpression> given) {
    Type type = reduction.type();
    switch (reduction.kind()) {
      case COUNT -> count = declare(Ir.longInteger(span, 0), BuiltinType.LONG);
      case SUM -> {
        IrExpression zero =
            gathered() == BuiltinType.DECIMAL
                ? program.support.create(span, SupportClass.DECIMAL_SUM)
                : Ir.zero(span, gathered());
        total = LocalSymbol.temporary(zero.type());
        body.add(new IrDeclare(span, total, zero));
      }
      case AGGREGATE -> total = declare(given.get(1), type);
      case AVERAGE, MIN, MAX -> {
        total = declare(Literals.defaultOf(function.frame, span, gathered()), gathered());
        count = declare(Ir.longInteger(span, 0), BuiltinType.LONG);
      }
      case TO_LIST, TO_ARRAY -> {
        MethodInstance constructor =
            Invocations.find(program, listType(), MethodInfo.CONSTRUCTOR, List.of());
        total =
            declare(
                Invocations.create(function.frame, span, listType(), constructor, List.of()),
                listType());
      }
      case ANY, ALL, FIRST, FIRST_MATCH, FIRST_OR_DEFAULT -> {}
    }
  }

  @Override
  public void accept(QueryLoops.Item item, List<IrStatement> out) {
    IrExpression value = item.value();
    switch (reduction.kind()) {
      case SUM ->
          out.add(
              TypeFacts.isNullable(item.type())
                  ? Ir.when(Ir.notNull(value), addTerm(value))
                  : addTerm(value));
      case COUNT -> out.add(countOne());
      case AVERAGE -> {
        out.add(
            add(NumericConversions.convert(program, span, value, item.type(), gathered(), false)));
        out.add(countOne());
      }
      case MIN, MAX -> {
        out.add(
            Ir.when(Ir.or(isEmpty(), beats(value)), Ir.set(Objects.requireNonNull(total), value)));
        out.add(Ir.set(Objects.requireNonNull(count), Ir.longInteger(span, 1)));
      }
      case ANY -> out.add(new IrReturn(span, Ir.bool(span, true)));
      case ALL -> {
        IrExpression holds =
            QueryLoops.apply(
                function, Objects.requireNonNull(reduction.lambda()), List.of(item), out);
        out.add(Ir.when(Ir.not(holds), new IrReturn(span, Ir.bool(span, false))));
      }
      case FIRST, FIRST_MATCH, FIRST_OR_DEFAULT ->
          out.add(
              new IrReturn(span, Boxes.reconcile(program, value, item.type(), reduction.type())));
      case AGGREGATE -> {
        List<QueryLoops.Item> operands =
            List.of(new QueryLoops.Item(read(total), reduction.type()), item);
        IrExpression folded =
            QueryLoops.apply(function, Objects.requireNonNull(reduction.lambda()), operands, out);
        out.add(Ir.set(Objects.requireNonNull(total), folded));
      }
      case TO_LIST, TO_ARRAY ->
          out.add(
              Ir.run(
                  callList(
                      "Add",
                      List.of(
                          Boxes.reconcile(
                              program, value, item.type(), listType().arguments().get(0))))));
    }
  }

  private IrExpression result() {
    return switch (reduction.kind()) {
      case SUM ->
          gathered() == BuiltinType.DECIMAL
              ? program.support.call(read(total), SupportClass.DECIMAL_SUM, "value")
              : Boxes.toErased(program, read(total), gathered(), function.erase(reduction.type()));
      case AGGREGATE, TO_LIST -> read(total);
      case COUNT ->
          NumericConversions.convert(
              program, span, read(count), BuiltinType.LONG, BuiltinType.INT, true);
      case MIN, MAX -> unlessEmpty(read(total));
      case AVERAGE -> {
        Type type = reduction.type();
        IrExpression sum =
            NumericConversions.convert(program, span, read(total), gathered(), type, false);
        IrExpression items =
            NumericConversions.convert(program, span, read(count), BuiltinType.LONG, type, false);
        yield unlessEmpty(
            Operators.binary(program, span, sum, Operator.DIVIDE, items, type, Overflow.UNCHECKED));
      }
      case ANY, ALL -> Ir.bool(span, reduction.kind() == Reduction.Kind.ALL);
      case FIRST -> failure("noElements");
      case FIRST_MATCH -> failure("noMatch");
      case FIRST_OR_DEFAULT -> Literals.defaultOf(function.frame, span, reduction.type());
      case TO_ARRAY -> Boxes.fromErased(program, callList("ToArray", List.of()), reduction.type());
    };
  }

  /** Returns the type of the total: integers are averaged from a sum of longs. */
  private Type gathered() {
    return reduction.kind() == Reduction.Kind.AVERAGE && reduction.type() == BuiltinType.DOUBLE
        ? BuiltinType.LONG
        : TypeFacts.withoutNullable(reduction.type());
  }

  private IrStatement addTerm(IrExpression term) {
    IrExpression value = Boxes.fromErased(program, term, gathered());
    return gathered() == BuiltinType.DECIMAL
        ? Ir.run(program.support.call(read(total), SupportClass.DECIMAL_SUM, "add", value))
        : add(value);
  }

  private IrStatement add(IrExpression value) {
    return Ir.set(
        Objects.requireNonNull(total),
        Operators.binary(
            program, span, read(total), Operator.ADD, value, gathered(), Overflow.CHECKED));
  }

  /** NaN is less than any number here. */
  private IrExpression beats(IrExpression value) {
    Operator operator = reduction.kind() == Reduction.Kind.MIN ? Operator.LESS : Operator.GREATER;
    if (reduction.type() != BuiltinType.DOUBLE) {
      return Operators.binary(
          program, span, value, operator, read(total), reduction.type(), Overflow.UNCHECKED);
    }
    IrExpression order =
        program.support.callOverload(span, SupportClass.VALUES, "compare", value, read(total));
    return Operators.binary(
        program, span, order, operator, Ir.integer(span, 0), BuiltinType.INT, Overflow.UNCHECKED);
  }

  /** A long cannot overflow in a lifetime, and without a test the JIT needs no branch. */
  private IrStatement countOne() {
    return Ir.set(
        Objects.requireNonNull(count),
        Ir.binary(read(count), IrBinaryOperator.ADD, Ir.longInteger(span, 1)));
  }

  private IrExpression isEmpty() {
    return Ir.compare(read(count), IrBinaryOperator.EQUAL, Ir.longInteger(span, 0));
  }

  private IrExpression unlessEmpty(IrExpression result) {
    return Ir.choose(function.erase(reduction.type()), isEmpty(), failure("noElements"), result);
  }

  private IrExpression failure(String name) {
    return Ir.then(
        program.support.callStatic(span, SupportClass.LOOPS, name),
        Ir.zero(span, function.erase(reduction.type())));
  }

  private ClassType listType() {
    return reduction.type() instanceof ArrayType array
        ? new ClassType(
            Objects.requireNonNull(program.environment.wellKnown(WellKnownType.LIST)),
            List.of(array.element()))
        : (ClassType) reduction.type();
  }

  private IrExpression callList(String name, List<IrExpression> arguments) {
    ClassType list = listType();
    MethodInstance method =
        Invocations.find(program, list, name, arguments.isEmpty() ? List.of() : list.arguments());
    return Invocations.call(
        function.frame,
        span,
        new Invocations.Receiver(read(total), list),
        method,
        arguments,
        false);
  }

  private LocalSymbol declare(IrExpression value, Type type) {
    LocalSymbol local = LocalSymbol.temporary(function.erase(type));
    body.add(new IrDeclare(span, local, value));
    return local;
  }

  private IrExpression read(@Nullable LocalSymbol local) {
    return Ir.get(span, Objects.requireNonNull(local));
  }
}
