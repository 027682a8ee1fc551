package org.cblang.optimize;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrSequence;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;

/**
 * Makes the IR for a string local whose text may be in a builder. The builder is null until the
 * first append, so a string that nothing is added to stays the same object, or null.
 */
final class GrowingString {
  private final LocalSymbol string;
  private final LocalSymbol builder = LocalSymbol.temporary(JavaStringBuilder.TYPE);

  GrowingString(LocalSymbol string) {
    this.string = string;
  }

  IrStatement declareBuilder(Span span) {
    return new IrDeclare(span, builder, null);
  }

  /**
   * Evaluates every part before it appends any, since one that faults must leave the text alone.
   */
  IrStatement append(Span span, List<IrExpression> parts) {
    List<IrStatement> statements = new ArrayList<>();
    List<IrStatement> appends = new ArrayList<>();
    for (IrExpression part : parts) {
      IrExpression value = part;
      if (!(part instanceof IrConstant constant && constant.value() != null)) {
        LocalSymbol saved =
            LocalSymbol.temporary(part.type().isReference() ? BuiltinType.STRING : part.type());
        statements.add(new IrDeclare(span, saved, part));
        value = nullAsEmpty(span, saved);
      }
      appends.add(
          new IrEvaluate(span, JavaStringBuilder.append(new IrGetLocal(span, builder), value)));
    }
    IrExpression started =
        JavaStringBuilder.append(JavaStringBuilder.create(span), nullAsEmpty(span, string));
    IrBlock start =
        new IrBlock(span, List.of(new IrEvaluate(span, new IrSetLocal(span, builder, started))));
    statements.add(new IrIf(span, List.of(new IrBranch(span, isNull(span, builder), start)), null));
    statements.addAll(appends);
    return new IrBlock(span, statements);
  }

  /** Answers a question that {@link AppendLoopAnalysis#measuredBy} knows, without a copy. */
  IrExpression measure(IrExpression question) {
    Span span = question.span();
    IrExpression answer = JavaStringBuilder.length(new IrGetLocal(span, builder));
    if (question instanceof IrBinary test) {
      answer =
          new IrBinary(
              span, test.type(), answer, test.operator(), new IrConstant(span, BuiltinType.INT, 0));
    }
    return new IrConditional(span, question.type(), isNull(span, builder), question, answer);
  }

  /** Moves the text back into the local. */
  IrStatement settle(Span span) {
    return new IrEvaluate(span, read(span));
  }

  /** Drops the builder too, so that a second read gives the same object. */
  IrExpression read(Span span) {
    IrExpression text = JavaStringBuilder.text(new IrGetLocal(span, builder));
    List<IrStatement> steps =
        List.of(
            new IrEvaluate(span, new IrSetLocal(span, string, text)),
            new IrEvaluate(span, new IrSetLocal(span, builder, nothing(span))));
    IrExpression local = new IrGetLocal(span, string);
    return new IrConditional(
        span, BuiltinType.STRING, isNull(span, builder), local, new IrSequence(span, steps, local));
  }

  private static IrExpression nullAsEmpty(Span span, LocalSymbol local) {
    IrExpression value = new IrGetLocal(span, local);
    return local.type() == BuiltinType.STRING
        ? new IrConditional(
            span,
            BuiltinType.STRING,
            isNull(span, local),
            new IrConstant(span, BuiltinType.STRING, ""),
            value)
        : value;
  }

  private static IrExpression isNull(Span span, LocalSymbol local) {
    return new IrBinary(
        span, BuiltinType.BOOL, new IrGetLocal(span, local), IrBinaryOperator.SAME, nothing(span));
  }

  private static IrExpression nothing(Span span) {
    return new IrConstant(span, BuiltinType.NULL, null);
  }
}
