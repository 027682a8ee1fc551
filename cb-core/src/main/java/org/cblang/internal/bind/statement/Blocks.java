package org.cblang.internal.bind.statement;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.CheckedStatement;
import org.cblang.ast.DoStatement;
import org.cblang.ast.ExpressionStatement;
import org.cblang.ast.ForStatement;
import org.cblang.ast.ForeachDeconstructionStatement;
import org.cblang.ast.ForeachStatement;
import org.cblang.ast.FunctionStatement;
import org.cblang.ast.GotoStatement;
import org.cblang.ast.IfBranch;
import org.cblang.ast.IfStatement;
import org.cblang.ast.LabeledStatement;
import org.cblang.ast.LocalStatement;
import org.cblang.ast.ResultStatement;
import org.cblang.ast.ReturnStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.SwitchStatement;
import org.cblang.ast.ThrowStatement;
import org.cblang.ast.TryStatement;
import org.cblang.ast.UsingStatement;
import org.cblang.ast.WhileStatement;
import org.cblang.ast.YieldStatement;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.BindingListener;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.operator.Effects;
import org.cblang.internal.bind.warning.Warnings;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundBranch;
import org.cblang.internal.bound.BoundEvaluate;
import org.cblang.internal.bound.BoundIf;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Binds a list of statements in one scope (standard, 13.3). */
public final class Blocks {
  private final Binder binder;

  public Blocks(Binder binder) {
    this.binder = binder;
  }

  /**
   * Brings into scope what the statements declare for their whole block: labels, functions, and in
   * most dialects locals.
   */
  public void announce(List<Statement> statements) {
    for (int i = 0; i < statements.size(); i++) {
      if (!(statements.get(i) instanceof ExpressionStatement)) {
        announce(statements.get(i));
      }
    }
  }

  private void announce(Statement statement) {
    switch (statement.kind()) {
      case LOCAL -> new Locals(binder).announce((LocalStatement) statement);
      case FUNCTION ->
          new LocalFunctions(binder).announce(((FunctionStatement) statement).function());
      case USING -> {
        UsingStatement using = (UsingStatement) statement;
        if (using.body() == null) {
          binder.scope.noteResource(using.span());
          announce(using.resource());
        }
      }
      case LABELED -> {
        new Gotos(binder).announce(((LabeledStatement) statement).labels());
        announce(((LabeledStatement) statement).statement());
      }
      case ERROR -> {
        // It may be a function, which could be called from above.
        if (binder.has(Rule.SEPARATE_FUNCTION_NAMES)) {
          binder.function().markDamaged();
        }
      }
      default -> {}
    }
  }

  /** Binds statements that have been announced. */
  public void bind(List<Statement> statements, List<BoundStatement> into) {
    List<BoundStatement> out = into;
    List<Resources.Pending> pending = List.of();
    BindingListener listener =
        binder.function().enclosing() == null ? binder.compilation.listener() : null;
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      while (statement instanceof LabeledStatement labeled) {
        new Gotos(binder).place(labeled.labels(), out);
        statement = labeled.statement();
      }
      if (listener != null && !listener.needs(statement)) {
        continue;
      }
      if (statement instanceof LocalStatement local) {
        new Locals(binder).bind(local, out);
      } else if (statement instanceof UsingStatement using && using.body() == null) {
        pending = pending.isEmpty() ? new ArrayList<>() : pending;
        out = new Resources(binder).open(using.resource(), out, pending);
      } else {
        out.add(bind(statement, i + 1 < statements.size() ? statements.get(i + 1) : null));
      }
    }
    if (!pending.isEmpty()) {
      Resources.close(pending);
    }
  }

  private BoundStatement bind(Statement statement, @Nullable Statement next) {
    Span span = statement.span();
    binder.resolver.meter.charge(1, span);
    Statement.Kind kind = statement.kind();
    if (kind != Statement.Kind.EXPRESSION && binder.has(Feature.PATTERNS)) {
      new Warnings(binder).checkBody(statement, next);
    }
    return switch (kind) {
      case BLOCK, LOCAL, LABELED -> binder.block(statement);
      case FUNCTION -> new LocalFunctions(binder).bind(((FunctionStatement) statement).function());
      case EMPTY -> new BoundBlock(span, List.of());
      case EXPRESSION ->
          new BoundEvaluate(
              span, Effects.bind(binder, ((ExpressionStatement) statement).expression()));
      case IF -> branches((IfStatement) statement);
      case WHILE -> new Loops(binder).whileLoop((WhileStatement) statement);
      case DO -> new Loops(binder).doLoop((DoStatement) statement);
      case FOR -> new Loops(binder).forLoop((ForStatement) statement);
      case FOREACH -> new ForeachLoops(binder).bind((ForeachStatement) statement);
      case FOREACH_DECONSTRUCTION ->
          new ForeachLoops(binder).bind((ForeachDeconstructionStatement) statement);
      case SWITCH -> binder.compilation.bindSwitch(binder, (SwitchStatement) statement);
      case BREAK -> new Gotos(binder).jump(span, binder.jumps.breakTo(), "break");
      case CONTINUE -> new Gotos(binder).jump(span, binder.jumps.continueTo(), "continue");
      case GOTO -> new Gotos(binder).bind((GotoStatement) statement);
      case RETURN -> new Returns(binder).explicit((ReturnStatement) statement);
      case RESULT -> new Returns(binder).implicit((ResultStatement) statement);
      case YIELD -> new Returns(binder).yielded((YieldStatement) statement);
      case THROW -> new Exceptions(binder).raise((ThrowStatement) statement);
      case TRY -> new Exceptions(binder).guard((TryStatement) statement);
      case USING -> new Resources(binder.inBlock()).statement((UsingStatement) statement);
      case CHECKED ->
          binder
              .with(
                  ((CheckedStatement) statement).isChecked()
                      ? Binder.Checking.CHECKED
                      : Binder.Checking.UNCHECKED)
              .block(((CheckedStatement) statement).body());
      case ERROR -> {
        binder.diagnostics.noteSyntaxError();
        binder.function().markDamaged();
        yield new BoundBlock(span, List.of());
      }
    };
  }

  /**
   * Each {@code else if} is a statement inside the one before it, so what its condition declares
   * stays there.
   */
  private BoundStatement branches(IfStatement statement) {
    List<BoundBranch> branches = new ArrayList<>(statement.branches().size());
    Binder inner = binder;
    for (IfBranch branch : statement.branches()) {
      inner = branches.size() == 1 ? binder.inNameScope() : inner;
      branches.add(
          new BoundBranch(
              branch.span(),
              new Values(inner).condition(branch.condition(), TypeProblem.BRANCH_CONDITION_TYPE),
              inner.block(branch.body())));
    }
    return new BoundIf(
        statement.span(),
        branches,
        statement.otherwise() == null ? null : inner.block(statement.otherwise()));
  }
}
