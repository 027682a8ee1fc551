package org.cblang.internal.split;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The steps that split one method. */
final class LargeMethod {
  private final IrMethod method;
  private final Span span;
  private final List<IrStatement> statements;
  private final @Nullable LocalSymbol result;
  private final Frame frame;
  private final Outliner outliner;
  private final Shrinker shrinker;

  LargeMethod(
      ClassSymbol owner,
      IrMethod method,
      IrBlock body,
      int firstNumber,
      int maxBytes,
      WorkMeter meter) {
    this.method = method;
    this.span = method.span();
    this.statements = body.statements();
    Type resultType = method.symbol().erasedResultType();
    this.result = resultType == BuiltinType.VOID ? null : LocalSymbol.temporary(resultType);
    this.frame = new Frame(method);
    this.outliner = new Outliner(owner, method.symbol().name(), firstNumber, frame);
    this.shrinker = new Shrinker(outliner, maxBytes, meter);
  }

  /** Adds the new methods to {@code parts}, and returns what is left of this one. */
  IrMethod splitInto(List<IrMethod> parts) {
    int start = afterConstructorCall();
    List<IrStatement> kept = shrinkPrologue(statements.subList(0, start));
    if (result != null) {
      kept.add(new IrDeclare(span, result, null));
    }
    kept.add(
        shrinker.rewriteStatement(withoutReturns(statements.subList(start, statements.size()))));
    if (result != null) {
      kept.add(new IrReturn(span, new IrGetLocal(span, result)));
    }
    if (outliner.parts().isEmpty()) {
      return method;
    }
    IrMethod rest =
        new IrMethod(span, method.symbol(), method.parameters(), new IrBlock(span, kept));
    return new SharedLocals(frame).move(rest, outliner.parts(), parts);
  }

  private int afterConstructorCall() {
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i) instanceof IrEvaluate evaluate
          && evaluate.expression() instanceof IrCall call
          && call.method().isConstructor()) {
        return i + 1;
      }
    }
    return 0;
  }

  /** Until the other constructor has run, {@code this} cannot be passed on: only operands move. */
  private List<IrStatement> shrinkPrologue(List<IrStatement> prologue) {
    List<IrStatement> kept = new ArrayList<>();
    outliner.allowThis(false);
    for (IrStatement statement : prologue) {
      kept.add(shrinker.rewriteStatement(statement));
    }
    outliner.allowThis(true);
    return kept;
  }

  /** Turns each return into a break, so that parts have just one kind of jump to pass on. */
  private IrStatement withoutReturns(List<IrStatement> body) {
    IrLabel end = new IrLabel();
    List<IrStatement> ended = new ArrayList<>(body);
    if (result != null) {
      // A finally block may throw away a result that was already set.
      ended.add(new IrReturn(span, Nodes.zero(span, result.type())));
    }
    class Returns extends IrRewriter {
      @Override
      protected IrStatement rewriteStatement(IrStatement node) {
        if (!(node instanceof IrReturn exit)) {
          return super.rewriteStatement(node);
        }
        IrStatement leave = new IrBreak(exit.span(), end);
        return result == null || exit.value() == null
            ? leave
            : Nodes.block(
                new IrEvaluate(exit.span(), new IrSetLocal(exit.span(), result, exit.value())),
                leave);
      }
    }
    return new Returns().rewriteStatement(new IrLabeled(span, end, new IrBlock(span, ended)));
  }
}
