package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.ForeachStatement;
import org.cblang.ast.Identifier;
import org.cblang.internal.host.Environment;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Turns {@code foreach} into a loop over an index or an iterator. */
final class ForeachLoops {
  private final StatementChecker statements;
  private final Body body;
  private final Program program;
  private final IrLabel label = new IrLabel();

  ForeachLoops(StatementChecker statements) {
    this.statements = statements;
    this.body = statements.body;
    this.program = body.program;
  }

  /** Returns what a library or host collection holds; null for any other type. */
  static @Nullable Type elementType(Program program, Type collection) {
    return collection instanceof ClassType named && named.symbol().javaClass() != null
        ? program.environment.elementType(named)
        : null;
  }

  IrStatement check(ForeachStatement loop) {
    Span span = loop.collection().span();
    List<IrStatement> out = new ArrayList<>();
    IrExpression collection = body.expressions.value(loop.collection());
    Type type = collection.type();
    Type element = elementType(program, type);
    if (type instanceof ArrayType || type == BuiltinType.STRING) {
      IrExpression kept = Ir.keep(collection, out);
      LocalSymbol index = LocalSymbol.temporary(BuiltinType.INT);
      IrExpression length =
          body.places.read(
              span,
              body.names.member(
                  Meaning.Target.of(kept), new Identifier(span, "Length"), Names.Use.READ));
      IrExpression current =
          body.places.read(span, body.places.index(span, kept, Ir.get(span, index)));
      out.add(Ir.countTo(index, length, label, pass(loop, current)));
    } else if (element != null) {
      IrExpression iterator = Ir.keep(iterator(collection), out);
      IrExpression current = Erasure.fromErased(call(Environment.Helper.NEXT, iterator), element);
      out.add(
          new IrLoop(
              loop.span(),
              label,
              call(Environment.Helper.HAS_NEXT, iterator),
              pass(loop, current),
              null,
              false));
    } else {
      IrExpression error =
          Ir.isError(collection) ? collection : program.error(TypeProblem.NOT_ITERABLE, span, type);
      out.add(new IrLoop(loop.span(), label, error, pass(loop, error), null, false));
    }
    return new IrBlock(loop.span(), out);
  }

  private IrBlock pass(ForeachStatement loop, IrExpression current) {
    Type type = Objects.requireNonNullElse(statements.declaredType(loop.type()), current.type());
    body.scopes.open();
    Scopes.Variable variable = body.scopes.declare(loop.name());
    variable.readOnly = "it is the variable of a 'foreach'";
    IrStatement first =
        new IrDeclare(
            loop.name().span(),
            variable.define(type),
            program.conversions.cast(current.span(), current, type));
    IrBlock rest = statements.loopBody(label, loop.body());
    body.scopes.close();
    return new IrBlock(loop.span(), List.of(first, rest));
  }

  private IrExpression iterator(IrExpression collection) {
    Type iterable = program.environment.helper(Environment.Helper.ITERATOR).owner();
    return Types.isErasedSubtype(collection.type(), iterable)
        ? call(Environment.Helper.ITERATOR, collection)
        : Ir.callStatic(
            collection.span(), program.environment.helper(Environment.Helper.ENTRIES), collection);
  }

  private IrExpression call(Environment.Helper helper, IrExpression receiver) {
    return new IrCall(
        receiver.span(), receiver, program.environment.helper(helper), List.of(), false);
  }
}
