package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrStatement;
import org.cblang.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/**
 * A {@code foreach} that takes every item of a Java collection, one in each pass. Its size may then
 * pay for all passes, which leaves the loop as Java would have it.
 *
 * @param start declares the iterator
 */
record CollectionLoop(IrDeclare start, IrExpression collection, IrLoop loop) {
  /** Returns null unless a block has such a loop, with its start at an index. */
  static @Nullable CollectionLoop at(IrBlock block, int index, CallCharges calls) {
    List<IrStatement> statements = block.statements();
    if (index + 1 == statements.size()
        || !(statements.get(index + 1) instanceof IrLoop loop)
        || !(statements.get(index) instanceof IrDeclare start)
        || loop.bodyFirst()
        || loop.body().statements().isEmpty()) {
      return null;
    }
    IrExpression collection = receiverOf(start.initializer(), Collection.class, "iterator");
    if (collection == null
        || !isCallOn(start.local(), "hasNext", loop.condition())
        || !(loop.body().statements().get(0) instanceof IrDeclare item)
        || !isCallOn(start.local(), "next", withoutConversions(item.initializer()))) {
      return null;
    }
    LoopSurvey survey = new LoopSurvey(loop, calls);
    return survey.looksAtClock || survey.leavesEarly || survey.assigned.contains(start.local())
        ? null
        : new CollectionLoop(start, collection, loop);
  }

  private static boolean isCallOn(LocalSymbol iterator, String name, @Nullable IrExpression value) {
    return receiverOf(value, Iterator.class, name) instanceof IrGetLocal read
        && read.local() == iterator;
  }

  private static @Nullable IrExpression receiverOf(
      @Nullable IrExpression value, Class<?> owner, String name) {
    if (!(value instanceof IrCall call)) {
      return null;
    }
    Executable member = call.method().javaMember();
    return member != null && member.getDeclaringClass() == owner && member.getName().equals(name)
        ? call.receiver()
        : null;
  }

  private static @Nullable IrExpression withoutConversions(@Nullable IrExpression value) {
    return value instanceof IrConvert converted ? withoutConversions(converted.operand()) : value;
  }
}
