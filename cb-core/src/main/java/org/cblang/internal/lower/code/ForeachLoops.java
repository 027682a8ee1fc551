package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.cblang.internal.bound.BoundForeach;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.Support;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.queries.Query;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.Structs;
import org.cblang.internal.lower.values.Vectors;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrTry;
import org.cblang.ir.IrTypeTest;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;

/** Turns {@code foreach} into a loop over an index, a Java iterator or an enumerator. */
final class ForeachLoops implements QueryLoops.Sink {
  private final FunctionLowering function;
  private final ProgramContext program;
  private final Support support;
  private final BoundForeach loop;
  private final Span span;
  private final IrLabel label;
  private final List<IrStatement> out = new ArrayList<>();

  ForeachLoops(FunctionLowering function, BoundForeach loop) {
    this.function = function;
    this.program = function.program;
    this.support = program.support;
    this.loop = loop;
    this.span = loop.collection().span();
    this.label = function.statements.loopLabel(loop.exit(), loop.next());
  }

  IrStatement lower() {
    Query query = program.allowsQueryLoops() ? Query.iteratedBy(loop) : null;
    if (query != null) {
      new QueryLoops(function, span, query, this, label).write(function.value(query.source()), out);
      return new IrBlock(loop.span(), out);
    }
    Type type = loop.collection().type();
    IrExpression collection = function.value(loop.collection());
    int rank = ArrayTypes.rank(type);
    if (rank > 0) {
      IrExpression flat =
          rank == 1
              ? collection
              : support.call(collection, SupportClass.RECTANGULAR_ARRAY, "elements");
      overArray(flat, ArrayTypes.element(type));
    } else if (type == BuiltinType.STRING) {
      overString(Ir.keep(collection, out));
    } else if (hasOwnIterator(type)) {
      overIterator(collection);
    } else {
      overEnumerator(collection, isGeneric(type));
    }
    return new IrBlock(loop.span(), out);
  }

  @Override
  public void accept(QueryLoops.Item item, List<IrStatement> body) {
    body.add(pass(Boxes.reconcile(program, item.value(), item.type(), loop.current().type())));
  }

  private void overArray(IrExpression elements, Type element) {
    IrExpression array = Ir.keep(Vectors.typed(program, elements, element), out);
    LocalSymbol index = LocalSymbol.temporary(BuiltinType.INT);
    IrExpression current = Vectors.get(program, span, array, Ir.get(span, index), element);
    IrBlock pass =
        pass(
            program.ownership.ownsElements(element)
                ? Structs.copy(program, current, element)
                : current);
    out.add(Ir.countTo(index, Vectors.length(program, span, array), label, pass));
  }

  private void overString(IrExpression text) {
    LocalSymbol index = LocalSymbol.temporary(BuiltinType.INT);
    IrBlock pass = pass(support.call(text, SupportClass.STRING, "charAt", Ir.get(span, index)));
    out.add(Ir.countTo(index, support.call(text, SupportClass.STRING, "length"), label, pass));
  }

  /**
   * Any other sequence may run a script's code, which must be given the budget, and then be
   * disposed.
   */
  private boolean hasOwnIterator(Type type) {
    ClassInfo info = ClassInfo.of(type);
    while (info instanceof ProgramClass derived) {
      info = ClassInfo.of(derived.superclass());
    }
    Class<?> javaClass = info == null ? null : info.javaClass();
    if (info == null || javaClass == null) {
      return false;
    }
    return info.isHost()
        || program.environment.wellKnown(WellKnownType.GENERIC_ENUMERATOR) == null
        || (info.isInterface() ? Collection.class : Iterable.class).isAssignableFrom(javaClass);
  }

  private boolean isIterable(IrExpression collection) {
    return Types.isErasedSubtype(collection.type(), support.type(SupportClass.ITERABLE));
  }

  private void overIterator(IrExpression collection) {
    IrExpression iterable =
        isIterable(collection)
            ? collection
            : support.callStatic(span, SupportClass.ENUMERABLE, "of", collection);
    boolean isCollection =
        Types.isErasedSubtype(iterable.type(), support.type(SupportClass.COLLECTION));
    IrExpression iterator =
        Ir.keep(
            support.call(
                iterable,
                isCollection ? SupportClass.COLLECTION : SupportClass.ITERABLE,
                "iterator"),
            out);
    IrBlock pass = pass(support.call(iterator, SupportClass.ITERATOR, "next"));
    out.add(
        new IrLoop(
            loop.span(),
            label,
            support.call(iterator, SupportClass.ITERATOR, "hasNext"),
            pass,
            null,
            false));
  }

  private void overEnumerator(IrExpression collection, boolean isGeneric) {
    SupportClass sequence = isGeneric ? SupportClass.ENUMERABLE : SupportClass.UNTYPED_ENUMERABLE;
    IrExpression viewed = support.callStatic(span, sequence, "of", collection);
    IrExpression enumerator =
        Ir.keep(
            support.call(viewed, sequence, isGeneric ? "GetEnumerator" : "untypedEnumerator"), out);
    IrExpression current =
        isGeneric
            ? support.call(enumerator, SupportClass.ENUMERATOR, "get_Current")
            : support.call(enumerator, SupportClass.UNTYPED_ENUMERATOR, "untypedCurrent");
    IrExpression moved = support.call(enumerator, SupportClass.UNTYPED_ENUMERATOR, "MoveNext");
    IrStatement passes = new IrLoop(loop.span(), label, moved, pass(current), null, false);
    IrStatement dispose =
        Ir.when(
            new IrTypeTest(span, enumerator, support.type(SupportClass.DISPOSABLE)),
            Ir.run(support.call(enumerator, SupportClass.DISPOSABLE, "Dispose")));
    out.add(new IrTry(loop.span(), Ir.block(passes), List.of(), Ir.block(dispose)));
  }

  private boolean isGeneric(Type type) {
    ClassInfo generic = program.environment.wellKnown(WellKnownType.GENERIC_ENUMERABLE);
    return generic != null && Supertypes.derives(type, ClassType.of(generic));
  }

  private IrBlock pass(IrExpression element) {
    function.variables.alias(
        loop.current(), Boxes.fromErased(program, element, loop.current().type()));
    return function.statements.block(loop.body());
  }
}
