package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundLambda;
import org.cblang.internal.bound.BoundReturn;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.Support;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.queries.Query;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.lower.values.Vectors;
import org.cblang.internal.model.MethodInstance;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrTry;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes the loops of a {@link Query}. There is one, and one more after each stage that needs all
 * items.
 */
final class QueryLoops {
  /** The current item, which may be read again and again. */
  record Item(IrExpression value, Type type) {}

  /** Writes what the last loop does with an item. */
  interface Sink {
    void accept(Item item, List<IrStatement> out);
  }

  private final FunctionLowering function;
  private final ProgramContext program;
  private final Support support;
  private final Span span;
  private final Query query;
  private final List<Query.Stage> stages;
  private final Sink sink;
  private final IrLabel lastLabel;

  /** The first stage that no loop has run yet. */
  private int next;

  /** {@code lastLabel} names the loop that runs the sink. */
  QueryLoops(FunctionLowering function, Span span, Query query, Sink sink, IrLabel lastLabel) {
    this.function = function;
    this.program = function.program;
    this.support = program.support;
    this.span = span;
    this.query = query;
    this.stages = query.stages();
    this.sink = sink;
    this.lastLabel = lastLabel;
  }

  void write(IrExpression sequence, List<IrStatement> out) {
    IrExpression source = Ir.keep(sequence, out);
    out.add(
        Ir.when(
            Ir.isNull(source),
            Ir.run(support.callStatic(span, SupportClass.LOOPS, "noSource", source))));
    if (query.source().type() instanceof ArrayType array) {
      IrExpression typed = Vectors.typed(program, source, array.element());
      LocalSymbol index = LocalSymbol.temporary(BuiltinType.INT);
      IrExpression element =
          Vectors.get(program, source.span(), typed, Ir.get(span, index), array.element());
      Pass pass = new Pass(out);
      pass.run(
          Boxes.reconcile(program, element, array.element(), query.element()), query.element());
      pass.countTo(index, Vectors.length(program, span, typed));
      pass.goOn();
    } else {
      overSequence(source, query.element(), out);
    }
  }

  /**
   * The iterator is asked for here, where the JIT sees only this query's collections and can remove
   * it.
   */
  private void overSequence(IrExpression source, Type element, List<IrStatement> out) {
    IrExpression enumerator =
        Ir.keep(
            support.callStatic(source.span(), SupportClass.LOOPS, "openUnlessPlain", source), out);
    IrExpression isPlain = Ir.isNull(enumerator);
    Type iteratorType = support.type(SupportClass.ITERATOR);
    IrExpression iterator =
        Ir.keep(
            Ir.choose(
                iteratorType,
                isPlain,
                support.call(source, SupportClass.COLLECTION, "iterator"),
                Ir.zero(span, iteratorType)),
            out);
    IrExpression item =
        Ir.choose(
            BuiltinType.OBJECT,
            isPlain,
            support.call(iterator, SupportClass.ITERATOR, "next"),
            support.call(enumerator, SupportClass.ENUMERATOR, "get_Current"));
    IrExpression hasNext =
        Ir.choose(
            BuiltinType.BOOL,
            isPlain,
            support.call(iterator, SupportClass.ITERATOR, "hasNext"),
            support.call(enumerator, SupportClass.UNTYPED_ENUMERATOR, "MoveNext"));
    Pass pass = new Pass(out);
    pass.run(Boxes.fromErased(program, item, element), element);
    IrStatement dispose =
        Ir.when(
            Ir.notNull(enumerator),
            Ir.run(support.call(enumerator, SupportClass.DISPOSABLE, "Dispose")));
    out.add(new IrTry(span, Ir.block(pass.loop(hasNext, null)), List.of(), Ir.block(dispose)));
    pass.goOn();
  }

  /** Runs a lambda on items: in place if it is one expression, and else as a method of its own. */
  static IrExpression apply(
      FunctionLowering function, BoundLambda lambda, List<Item> items, List<IrStatement> out) {
    BoundFunction code = lambda.function();
    List<IrExpression> arguments = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      arguments.add(
          Boxes.reconcile(
              function.program,
              items.get(i).value,
              items.get(i).type,
              code.parameters().get(i).type()));
    }
    List<BoundStatement> statements = code.body().statements();
    if (statements.size() == 1
        && statements.get(0) instanceof BoundReturn result
        && result.value() != null) {
      for (int i = 0; i < arguments.size(); i++) {
        function.variables.declare(code.parameters().get(i), arguments.get(i), out);
      }
      function.variables.enterScope(function.frame, code.body().variables(), false, out);
      return function.value(result.value());
    }
    function.nested.define(function, code);
    MethodInstance method = new MethodInstance(code.method(), code.method().owner());
    return function
        .nested
        .prepareCall(function, code.span(), method)
        .call(function.program, code.span(), arguments);
  }

  /** One loop: the stages up to the next that needs all items, or else up to the sink. */
  private final class Pass {
    private final List<IrStatement> out;
    private final List<IrStatement> body = new ArrayList<>();
    private final List<IrExpression> conditions = new ArrayList<>(0);
    private final int end;
    private final IrLabel label;

    /** Where the items are collected, and their type, if the loop does not end in the sink. */
    private @Nullable Item collected;

    Pass(List<IrStatement> out) {
      this.out = out;
      int last = next;
      while (last < stages.size() && !stages.get(last).kind().needsAllItems()) {
        last++;
      }
      end = last;
      label = end == stages.size() ? lastLabel : new IrLabel();
    }

    void run(IrExpression first, Type type) {
      Item item = keep(first, type);
      for (; next < end; next++) {
        item = stream(stages.get(next), item);
      }
      if (end == stages.size()) {
        sink.accept(item, body);
      } else {
        collect(stages.get(end), item);
      }
    }

    private Item keep(IrExpression value, Type type) {
      LocalSymbol local = LocalSymbol.temporary(function.erase(type));
      body.add(new IrDeclare(span, local, value));
      return new Item(Ir.get(span, local), type);
    }

    private IrExpression apply(Query.Stage stage, Item item, List<IrStatement> into) {
      return QueryLoops.apply(
          function, Objects.requireNonNull(stage.lambda()), List.of(item), into);
    }

    private Item stream(Query.Stage stage, Item item) {
      if (stage.kind() == Query.Kind.TAKE) {
        LocalSymbol left = LocalSymbol.temporary(BuiltinType.INT);
        out.add(new IrDeclare(span, left, Ir.integer(span, stage.count())));
        body.add(
            Ir.set(
                left,
                Ir.binary(Ir.get(span, left), IrBinaryOperator.SUBTRACT, Ir.integer(span, 1))));
        conditions.add(
            Ir.compare(Ir.get(span, left), IrBinaryOperator.GREATER, Ir.integer(span, 0)));
        return item;
      }
      IrExpression result = apply(stage, item, body);
      if (stage.kind() == Query.Kind.SELECT) {
        return keep(result, stage.element());
      }
      body.add(
          Ir.when(
              Ir.not(result),
              stage.kind() == Query.Kind.WHERE
                  ? new IrContinue(span, label)
                  : new IrBreak(span, label)));
      return item;
    }

    private void collect(Query.Stage stage, Item item) {
      IrExpression boxed = Boxes.toObject(program, item.value, item.type);
      IrExpression holder;
      if (stage.kind() == Query.Kind.GROUP) {
        List<Type> types = ((ClassType) stage.element()).arguments();
        holder =
            Ir.keep(support.create(span, SupportClass.GROUPS, groupType(stage.element())), out);
        IrExpression key = Boxes.toObject(program, apply(stage, item, body), types.get(0));
        body.add(Ir.run(support.call(holder, SupportClass.GROUPS, "add", key, boxed)));
      } else {
        holder =
            Ir.keep(
                support.create(
                    span,
                    SupportClass.RANKING,
                    Ir.integer(span, stage.count()),
                    Ir.bool(span, stage.kind() == Query.Kind.GREATEST)),
                out);
        if (query.ranksAsItReads(end)) {
          offer(stage, holder, item, body);
        } else {
          body.add(Ir.run(support.call(holder, SupportClass.RANKING, "add", boxed)));
        }
      }
      collected = new Item(holder, item.type);
    }

    private IrExpression groupType(Type grouping) {
      Object key = List.of(SupportClass.GROUPS, grouping);
      IrExpression known = program.constants.find(span, key);
      if (known != null) {
        return known;
      }
      IrExpression type =
          support.callStatic(
              span,
              SupportClass.GROUPS,
              "classType",
              RuntimeTypes.of(function.frame, span, grouping));
      return RuntimeTypes.isOpen(program, span, grouping)
          ? type
          : program.constants.define(key, type);
    }

    IrStatement loop(IrExpression hasNext, @Nullable IrBlock update) {
      IrExpression condition = hasNext;
      for (IrExpression wantsMore : conditions) {
        condition = Ir.and(wantsMore, condition);
      }
      // The JIT moves only a simple test to the end of a loop, and optimizes no other loop well.
      IrStatement loop =
          new IrLoop(span, label, condition, new IrBlock(span, body), update, update == null);
      return update == null ? Ir.when(hasNext, loop) : loop;
    }

    void countTo(LocalSymbol index, IrExpression length) {
      IrExpression at = Ir.get(span, index);
      out.add(new IrDeclare(span, index, Ir.integer(span, 0)));
      out.add(
          loop(
              Ir.compare(at, IrBinaryOperator.LESS, length),
              Ir.block(Ir.set(index, Ir.binary(at, IrBinaryOperator.ADD, Ir.integer(span, 1))))));
    }

    /** Writes the loops that read what this one has collected. */
    void goOn() {
      if (collected == null) {
        return;
      }
      Query.Stage stage = stages.get(next++);
      SupportClass holder =
          stage.kind() == Query.Kind.GROUP ? SupportClass.GROUPS : SupportClass.RANKING;
      if (holder == SupportClass.RANKING && !query.ranksAsItReads(end)) {
        rank(stage, collected);
      }
      LocalSymbol index = LocalSymbol.temporary(BuiltinType.INT);
      Pass pass = new Pass(out);
      pass.run(
          Boxes.fromErased(
              program,
              support.call(collected.value, holder, "result", Ir.get(span, index)),
              stage.element()),
          stage.element());
      pass.countTo(index, support.call(collected.value, holder, "resultCount"));
      pass.goOn();
    }

    /** As in the library, no key is asked for before every item has been read. */
    private void rank(Query.Stage stage, Item ranking) {
      LocalSymbol index = LocalSymbol.temporary(BuiltinType.INT);
      List<IrStatement> each = new ArrayList<>();
      IrExpression item =
          Ir.keep(
              Boxes.fromErased(
                  program,
                  support.call(ranking.value, SupportClass.RANKING, "item", Ir.get(span, index)),
                  ranking.type),
              each);
      offer(stage, ranking.value, new Item(item, ranking.type), each);
      out.add(
          Ir.countTo(
              index,
              support.call(ranking.value, SupportClass.RANKING, "itemCount"),
              new IrLabel(),
              new IrBlock(span, each)));
    }

    private void offer(Query.Stage stage, IrExpression ranking, Item item, List<IrStatement> into) {
      IrExpression key = apply(stage, item, into);
      String offer =
          key.type().isReference()
              ? "offerDecimal"
              : key.type() == BuiltinType.DOUBLE ? "offerReal" : "offerInteger";
      IrExpression wide = key.type() == BuiltinType.INT ? Ir.numeric(key, BuiltinType.LONG) : key;
      into.add(
          Ir.run(
              support.call(
                  ranking,
                  SupportClass.RANKING,
                  offer,
                  Boxes.toObject(program, item.value, item.type),
                  wide)));
    }
  }
}
