package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundBranch;
import org.cblang.internal.bound.BoundDeclaration;
import org.cblang.internal.bound.BoundEvaluate;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundForeach;
import org.cblang.internal.bound.BoundIf;
import org.cblang.internal.bound.BoundJump;
import org.cblang.internal.bound.BoundLabel;
import org.cblang.internal.bound.BoundLocalFunction;
import org.cblang.internal.bound.BoundLoop;
import org.cblang.internal.bound.BoundReturn;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundSwitch;
import org.cblang.internal.bound.BoundThrow;
import org.cblang.internal.bound.BoundTry;
import org.cblang.internal.bound.BoundYield;
import org.cblang.internal.bound.Label;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.control.Gotos;
import org.cblang.internal.lower.control.Iterators;
import org.cblang.internal.lower.control.SwitchExpressions;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThrow;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/** Lowers statements. */
final class Statements {
  private final FunctionLowering function;

  /** The IR's label for each loop, switch and labeled statement, under each of its own labels. */
  private final Map<Label, IrLabel> labels = new HashMap<>();

  private final Set<Label> continuations = new HashSet<>();

  /** What a bare {@code throw} throws. */
  @Nullable LocalSymbol caught;

  /** Whether the IR still needs {@link Gotos}. */
  boolean hasLabels;

  /** Whether a {@code switch} expression may be met, and may become a statement. */
  boolean mayExpand;

  Statements(FunctionLowering function) {
    this.function = function;
  }

  IrBlock block(BoundBlock block) {
    List<IrStatement> out = new ArrayList<>(block.statements().size());
    inline(block, out);
    return new IrBlock(block.span(), out);
  }

  @Nullable IrBlock blockIfPresent(@Nullable BoundBlock block) {
    return block == null ? null : block(block);
  }

  /** Adds a block's variables and statements to a block that has others before them. */
  void inline(BoundBlock block, List<IrStatement> out) {
    boolean maySkip = false;
    for (int i = 0; i < block.statements().size(); i++) {
      maySkip |= block.statements().get(i) instanceof BoundLabel;
    }
    function.variables.enterScope(function.frame, block.variables(), maySkip, out);
    for (int i = 0; i < block.statements().size(); i++) {
      lower(block.statements().get(i), out);
    }
  }

  void lower(BoundStatement node, List<IrStatement> out) {
    List<BoundStatement> expanded = mayExpand ? SwitchExpressions.asStatements(node) : null;
    if (expanded != null) {
      for (BoundStatement statement : expanded) {
        lower(statement, out);
      }
      return;
    }
    Span span = node.span();
    switch (node.kind()) {
      case BLOCK -> out.add(block((BoundBlock) node));
      case DECLARATION ->
          function.variables.lowerDeclaration(function, (BoundDeclaration) node, out);
      case LOCAL_FUNCTION ->
          function.nested.define(function, ((BoundLocalFunction) node).function());
      case EVALUATE ->
          out.add(new IrEvaluate(span, function.effect(((BoundEvaluate) node).expression())));
      case IF -> out.add(branches((BoundIf) node));
      case LOOP -> out.add(loop((BoundLoop) node));
      case FOREACH -> out.add(new ForeachLoops(function, (BoundForeach) node).lower());
      case JUMP -> {
        Label target = ((BoundJump) node).target();
        out.add(
            continuations.contains(target)
                ? new IrContinue(span, label(target))
                : new IrBreak(span, label(target)));
      }
      case RETURN -> leave((BoundReturn) node, out);
      case THROW -> out.add(raise((BoundThrow) node));
      case TRY -> out.add(new Handlers(function).lower((BoundTry) node));
      case SWITCH -> out.add(new Switches(function, (BoundSwitch) node).lower());
      case LABEL -> out.add(place(span, ((BoundLabel) node).label()));
      case YIELD -> {
        BoundExpression element = ((BoundYield) node).value();
        out.add(
            Iterators.yieldReturn(
                span, Boxes.toObject(function.program, function.value(element), element.type())));
      }
    }
  }

  /** Returns the label that a jump to a place breaks out of. */
  IrLabel label(Label place) {
    IrLabel label = labels.get(place);
    if (label == null) {
      label = new IrLabel();
      labels.put(place, label);
    }
    return label;
  }

  boolean isJumpedTo(Label place) {
    return labels.containsKey(place);
  }

  /** Returns the place that a {@code goto} goes to. */
  IrStatement place(Span span, Label label) {
    hasLabels = true;
    return Gotos.label(span, label(label));
  }

  IrLabel loopLabel(Label exit, Label next) {
    IrLabel label = label(exit);
    labels.put(next, label);
    continuations.add(next);
    return label;
  }

  private IrStatement branches(BoundIf node) {
    List<IrBranch> branches = new ArrayList<>(node.branches().size());
    for (BoundBranch branch : node.branches()) {
      branches.add(
          new IrBranch(branch.span(), function.value(branch.condition()), block(branch.body())));
    }
    return new IrIf(node.span(), branches, blockIfPresent(node.otherwise()));
  }

  private IrStatement loop(BoundLoop node) {
    List<IrStatement> out = new ArrayList<>(1);
    List<IrStatement> eachPass = new ArrayList<>(0);
    for (Variable variable : node.variables()) {
      function.variables.declareAhead(function.frame, variable, out);
      function.variables.renew(function.frame, variable, eachPass);
    }
    IrLabel label = loopLabel(node.exit(), node.next());
    IrExpression condition =
        node.condition() == null ? null : Ir.after(eachPass, function.value(node.condition()));
    out.add(
        new IrLoop(
            node.span(),
            label,
            condition,
            block(node.body()),
            blockIfPresent(node.update()),
            node.bodyFirst()));
    return out.size() == 1 ? out.get(0) : new IrBlock(node.span(), out);
  }

  private void leave(BoundReturn node, List<IrStatement> out) {
    BoundExpression value = node.value();
    if (value != null && function.method.type() == BuiltinType.VOID) {
      out.add(Ir.run(function.effect(value)));
      value = null;
    }
    out.add(new IrReturn(node.span(), value == null ? null : function.value(value)));
  }

  private IrStatement raise(BoundThrow node) {
    BoundExpression exception = node.exception();
    return exception == null
        ? new IrThrow(node.span(), Ir.get(node.span(), Objects.requireNonNull(caught)), true)
        : new IrThrow(
            node.span(),
            Ir.retype(
                function.value(exception), function.program.support.type(SupportClass.EXCEPTION)),
            false);
  }
}
