package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.InterpolatedExpression;
import org.cblang.ast.InterpolationPart;
import org.cblang.internal.host.Environment;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.Primitives;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Collects the operands of one string concatenation or interpolation, and turns them into text. */
final class Concatenation {
  /** Constants that double each other must not fill the compiler's heap. */
  private static final int MAX_FOLDED_LENGTH = 1 << 20;

  private final Program program;
  private final List<IrExpression> operands = new ArrayList<>();

  Concatenation(Program program) {
    this.program = program;
  }

  void add(Span span, IrExpression operand) {
    Type type = operand.type();
    if (type == BuiltinType.BOOL && program.has(Rule.NO_BOOLEAN_VALUES)) {
      operands.add(
          program.conversions.mismatch(
              operand, BuiltinType.STRING, TypeProblem.CANNOT_CONVERT, ""));
    } else if (isObject(type) && program.has(Rule.CONCATENATION_OF_PRIMITIVES)) {
      operands.add(
          program.excluded(
              Rule.CONCATENATION_OF_PRIMITIVES,
              span,
              "concatenation of a string and '" + type + "'"));
    } else {
      operands.add(type == BuiltinType.NULL ? Ir.zero(span, BuiltinType.STRING) : operand);
    }
  }

  IrExpression finish(Span span) {
    IrExpression folded = fold(span);
    return folded != null ? folded : join(span, Collections.nCopies(operands.size(), null));
  }

  IrExpression interpolate(Body body, InterpolatedExpression string) {
    List<@Nullable IrExpression> alignments = new ArrayList<>();
    for (InterpolationPart part : string.parts()) {
      add(part.span(), body.expressions.value(part.value()));
      alignments.add(
          part.alignment() == null
              ? null
              : body.expressions.constant(part.alignment(), BuiltinType.INT));
    }
    return join(string.span(), alignments);
  }

  private @Nullable IrExpression fold(Span span) {
    StringBuilder text = new StringBuilder();
    for (IrExpression operand : operands) {
      if (!(operand instanceof IrConstant constant)
          || constant.type() != BuiltinType.STRING
          || text.length() > MAX_FOLDED_LENGTH) {
        return null;
      }
      text.append(Objects.requireNonNullElse(constant.value(), ""));
    }
    return new IrConstant(span, BuiltinType.STRING, text.toString());
  }

  private IrExpression join(Span span, List<@Nullable IrExpression> alignments) {
    if (Ir.anyError(operands)) {
      return Ir.error(span);
    }
    // C# evaluates every operand before it asks any object for its text.
    boolean seenObject = false;
    boolean orderMatters = false;
    for (IrExpression operand : operands) {
      orderMatters |=
          seenObject && !(operand instanceof IrConstant) && !(operand instanceof IrGetLocal);
      seenObject |= isObject(operand.type());
    }
    List<IrStatement> setup = new ArrayList<>(0);
    List<IrExpression> parts = new ArrayList<>(operands.size());
    for (int i = 0; i < operands.size(); i++) {
      IrExpression part = text(orderMatters ? Ir.keep(operands.get(i), setup) : operands.get(i));
      IrExpression alignment = alignments.get(i);
      parts.add(
          alignment == null
              ? part
              : Ir.callStatic(
                  span,
                  helper(Environment.Helper.ALIGN),
                  new IrConcat(span, List.of(part)),
                  alignment));
    }
    return Ir.after(setup, new IrConcat(span, parts));
  }

  private IrExpression text(IrExpression value) {
    Type type = value.type();
    if (type == BuiltinType.STRING || Primitives.isIntegral(type)) {
      return value;
    }
    Environment.Helper helper = Environment.Helper.OBJECT_TEXT;
    if (type == BuiltinType.BOOL) {
      helper = Environment.Helper.BOOL_TEXT;
    } else if (!type.isReference()) {
      helper =
          type == BuiltinType.FLOAT
              ? Environment.Helper.FLOAT_TEXT
              : Environment.Helper.DOUBLE_TEXT;
    }
    return Ir.callStatic(value.span(), helper(helper), value);
  }

  private MethodSymbol helper(Environment.Helper helper) {
    return program.environment.helper(helper);
  }

  private static boolean isObject(Type type) {
    return type.isReference() && type != BuiltinType.STRING && type != BuiltinType.NULL;
  }
}
