package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.ClassTypeName;
import org.cblang.ast.Declarator;
import org.cblang.ast.DoStatement;
import org.cblang.ast.Expression;
import org.cblang.ast.ExpressionStatement;
import org.cblang.ast.ForStatement;
import org.cblang.ast.ForeachStatement;
import org.cblang.ast.FunctionStatement;
import org.cblang.ast.IfBranch;
import org.cblang.ast.IfStatement;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.LocalStatement;
import org.cblang.ast.ResultStatement;
import org.cblang.ast.ReturnStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.SwitchStatement;
import org.cblang.ast.ThrowStatement;
import org.cblang.ast.TryStatement;
import org.cblang.ast.TypeName;
import org.cblang.ast.WhileStatement;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSetElement;
import org.cblang.ir.IrStatement;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Checks the statements of one body. */
final class StatementChecker {
  /** Where jumps go, and what a bare {@code throw} throws. */
  record Surroundings(
      @Nullable IrLabel breakTo,
      @Nullable IrLabel continueTo,
      @Nullable LocalSymbol caught,
      boolean inFinally) {}

  final Body body;
  private final Program program;
  private final ExpressionChecker expressions;
  Surroundings around = new Surroundings(null, null, null, false);

  StatementChecker(Body body) {
    this.body = body;
    this.program = body.program;
    this.expressions = body.expressions;
  }

  /** Checks statements in the scope that is open. */
  void checkAll(List<Statement> statements, List<IrStatement> out) {
    body.scopes.announce(statements);
    NestedFunctions functions = NestedFunctions.declareIn(body, statements);
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      if (statement instanceof LocalStatement local) {
        locals(local, out);
      } else if (statement instanceof FunctionStatement function) {
        Objects.requireNonNull(functions).check(function.function());
      } else {
        out.add(check(statement));
      }
    }
    if (functions != null) {
      functions.leaveScope();
    }
  }

  /** Checks a statement in a scope of its own. */
  IrBlock block(Statement statement) {
    List<Statement> statements =
        statement instanceof BlockStatement block ? block.statements() : List.of(statement);
    List<IrStatement> out = new ArrayList<>(statements.size());
    body.scopes.open();
    checkAll(statements, out);
    body.scopes.close();
    return new IrBlock(statement.span(), out);
  }

  IrBlock within(Surroundings inner, Statement statement) {
    Surroundings outer = around;
    around = inner;
    IrBlock block = block(statement);
    around = outer;
    return block;
  }

  IrBlock loopBody(IrLabel label, Statement statement) {
    return within(new Surroundings(label, label, around.caught, around.inFinally), statement);
  }

  /** Resolves a local's type; null for {@code var}. */
  @Nullable Type declaredType(TypeName name) {
    boolean inferred =
        name instanceof ClassTypeName named
            && named.parts().size() == 1
            && named.arguments().isEmpty()
            && named.parts().get(0).text().equals("var")
            && !program.has(Rule.NO_INFERRED_LOCALS)
            && program.types.find("var", 0, body.owner, body.owner.imports) == null;
    return inferred ? null : body.resolve(name);
  }

  private IrStatement check(Statement statement) {
    Span span = statement.span();
    return switch (statement.kind()) {
      case BLOCK, LOCAL, FUNCTION -> block(statement);
      case EMPTY -> Ir.nothing(span);
      case EXPRESSION ->
          new IrEvaluate(span, expressions.effect(((ExpressionStatement) statement).expression()));
      case IF -> branches((IfStatement) statement);
      case WHILE ->
          loop(span, ((WhileStatement) statement).condition(), ((WhileStatement) statement).body());
      case DO -> doLoop((DoStatement) statement);
      case FOR -> forLoop((ForStatement) statement);
      case FOREACH -> new ForeachLoops(this).check((ForeachStatement) statement);
      case SWITCH -> new Switches(this).check((SwitchStatement) statement);
      case BREAK ->
          around.breakTo != null ? new IrBreak(span, around.breakTo) : strayJump(span, "break");
      case CONTINUE ->
          around.continueTo != null
              ? new IrContinue(span, around.continueTo)
              : strayJump(span, "continue");
      case RETURN -> new Returns(this).explicit((ReturnStatement) statement);
      case RESULT -> new Returns(this).implicit((ResultStatement) statement);
      case THROW -> new Exceptions(this).raise((ThrowStatement) statement);
      case TRY -> new Exceptions(this).guard((TryStatement) statement);
      case ERROR -> unreadable(span);
      default -> throw new IllegalArgumentException("unexpected " + statement.kind());
    };
  }

  private IrStatement unreadable(Span span) {
    body.damaged = true;
    return Ir.nothing(span);
  }

  private IrStatement strayJump(Span span, String keyword) {
    program.error(
        around.inFinally ? FlowProblem.JUMP_OUT_OF_FINALLY : FlowProblem.JUMP_OUTSIDE_LOOP,
        span,
        keyword);
    return new IrReturn(span, null);
  }

  private void locals(LocalStatement statement, List<IrStatement> out) {
    Type declared = declaredType(statement.type());
    boolean isConstant = statement.modifiers().contains(Modifier.CONST);
    if (declared == null && (isConstant || statement.declarators().size() > 1)) {
      declared =
          program
              .error(
                  TypeProblem.CANNOT_INFER,
                  statement.span(),
                  isConstant ? "a constant" : "several variables at once")
              .type();
    }
    for (Declarator declarator : statement.declarators()) {
      Span span = declarator.span();
      Expression initializer = declarator.initializer();
      if (initializer == null && (declared == null || !statement.modifiers().isEmpty())) {
        program.error(DeclarationProblem.INITIALIZER_REQUIRED, span, declarator.name().text());
      }
      // In C# a variable exists, though unassigned, in its own initializer.
      boolean early =
          declared != null && !isConstant && !program.has(Rule.SCOPE_STARTS_AT_DECLARATION);
      Scopes.Variable variable = early ? body.scopes.declare(declarator.name()) : null;
      LocalSymbol local = variable == null || declared == null ? null : variable.define(declared);
      IrExpression value = firstValue(span, initializer, declared);
      if (variable == null || local == null) {
        variable = body.scopes.declare(declarator.name());
        local = variable.define(declared != null ? declared : Objects.requireNonNull(value).type());
      }
      variable.readOnly = statement.modifiers().isEmpty() ? null : "it is a constant";
      if (isConstant) {
        variable.constant = expressions.requireConstant(value != null ? value : Ir.error(span));
      } else if (value != null && variable.uses > 0) {
        out.add(new IrDeclare(span, local, null));
        out.add(Ir.set(local, value));
      } else {
        out.add(new IrDeclare(span, local, value));
      }
    }
  }

  private @Nullable IrExpression firstValue(
      Span span, @Nullable Expression initializer, @Nullable Type declared) {
    if (declared == null) {
      IrExpression value = initializer == null ? Ir.error(span) : expressions.value(initializer);
      return value.type() == BuiltinType.NULL
          ? program.error(TypeProblem.CANNOT_INFER, span, "a variable that starts as null")
          : program.unsigned.requireSigned(value);
    }
    if (initializer != null) {
      return expressions.initializer(initializer, declared);
    }
    return program.has(Rule.DEFAULT_VALUES) ? program.support.defaultValue(span, declared) : null;
  }

  private IrStatement branches(IfStatement statement) {
    List<IrBranch> branches = new ArrayList<>(statement.branches().size());
    for (IfBranch branch : statement.branches()) {
      branches.add(
          new IrBranch(
              branch.span(),
              expressions.condition(branch.condition(), TypeProblem.BRANCH_CONDITION_TYPE),
              block(branch.body())));
    }
    return new IrIf(
        statement.span(),
        branches,
        statement.otherwise() == null ? null : block(statement.otherwise()));
  }

  private IrStatement loop(Span span, Expression test, Statement repeated) {
    IrLabel label = new IrLabel();
    IrExpression condition = loopCondition(test);
    boolean endless = test instanceof LiteralExpression && Ir.isConstant(condition, true);
    return new IrLoop(
        span, label, endless ? null : condition, loopBody(label, repeated), null, false);
  }

  private IrStatement doLoop(DoStatement loop) {
    IrLabel label = new IrLabel();
    IrBlock repeated = loopBody(label, loop.body());
    return new IrLoop(loop.span(), label, loopCondition(loop.condition()), repeated, null, true);
  }

  private IrStatement forLoop(ForStatement loop) {
    List<IrStatement> out = new ArrayList<>();
    List<IrStatement> updates = new ArrayList<>();
    body.scopes.open();
    checkAll(loop.initializers(), out);
    IrExpression condition = loop.condition() == null ? null : loopCondition(loop.condition());
    checkAll(loop.updates(), updates);
    if (program.has(Rule.SCALAR_LOOP_TARGETS)) {
      refuseArrayTargets(out);
      refuseArrayTargets(updates);
    }
    IrLabel label = new IrLabel();
    IrBlock update = updates.isEmpty() ? null : new IrBlock(loop.span(), updates);
    out.add(new IrLoop(loop.span(), label, condition, loopBody(label, loop.body()), update, false));
    body.scopes.close();
    return new IrBlock(loop.span(), out);
  }

  private void refuseArrayTargets(List<IrStatement> header) {
    for (IrStatement statement : header) {
      if (statement instanceof IrEvaluate assignment
          && (assignment.expression().type() instanceof ArrayType
              || assignment.expression() instanceof IrSetElement)) {
        program.excluded(
            Rule.SCALAR_LOOP_TARGETS, statement.span(), "arrays or elements as a loop's targets");
      }
    }
  }

  private IrExpression loopCondition(Expression condition) {
    return expressions.condition(condition, TypeProblem.LOOP_CONDITION_TYPE);
  }
}
