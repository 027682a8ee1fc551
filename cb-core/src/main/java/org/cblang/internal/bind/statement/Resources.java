package org.cblang.internal.bind.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.ExpressionStatement;
import org.cblang.ast.LocalStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.UsingStatement;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bound.BoundAs;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundConditionalAccess;
import org.cblang.internal.bound.BoundDeclaration;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundLocalFunction;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundTry;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.StatementProblem;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Binds {@code using} statements and declarations as {@code try} and {@code finally} (standard,
 * 13.14).
 */
final class Resources {
  /** A resource whose {@code try} is still being filled. */
  record Pending(List<BoundStatement> around, List<BoundStatement> guarded, BoundBlock disposal) {}

  private final Binder binder;

  Resources(Binder binder) {
    this.binder = binder;
  }

  /** The binder must be in a block of the statement's own. */
  BoundStatement statement(UsingStatement using) {
    List<BoundStatement> out = new ArrayList<>();
    List<Pending> pending = new ArrayList<>();
    if (using.resource() instanceof LocalStatement local) {
      new Locals(binder).announce(local);
    }
    open(using.resource(), out, pending).add(binder.block(Objects.requireNonNull(using.body())));
    close(pending);
    return new BoundBlock(using.span(), binder.scope.variables(), out);
  }

  /**
   * Acquires the resources in {@code out}, and returns the list for the statements that they last
   * through.
   */
  List<BoundStatement> open(Statement resource, List<BoundStatement> out, List<Pending> pending) {
    binder.function().markIntricate();
    if (resource instanceof ExpressionStatement statement) {
      BoundExpression value = binder.value(statement.expression());
      if (value.type() == BuiltinType.NULL) {
        return out;
      }
      Variable kept = binder.scope.temporary(value.type(), value.span());
      out.add(Bound.evaluate(Bound.assign(kept, value)));
      return guard(kept, out, pending);
    }
    List<BoundStatement> declarations = new ArrayList<>();
    if (resource instanceof LocalStatement local) {
      new Locals(binder).bind(local, declarations);
    }
    List<BoundStatement> innermost = out;
    for (BoundStatement statement : declarations) {
      BoundDeclaration declaration = (BoundDeclaration) statement;
      Variable variable = declaration.variable();
      if (declaration.initializer() == null) {
        binder.diagnostics.report(
            DeclarationProblem.INITIALIZER_REQUIRED, declaration.span(), variable.name());
      }
      variable.setReadOnly("it is the variable of a 'using'");
      innermost.add(declaration);
      innermost = guard(variable, innermost, pending);
    }
    return innermost;
  }

  private List<BoundStatement> guard(
      Variable resource, List<BoundStatement> out, List<Pending> pending) {
    Span span = resource.place();
    if (!isDisposable(resource.type())) {
      if (!TypeFacts.hasError(resource.type())) {
        binder.diagnostics.report(StatementProblem.NOT_DISPOSABLE, span, resource.type());
      }
      return out;
    }
    // Each one nests the rest of the block, and so the tree, a level deeper.
    if (pending.size() == binder.compilation.maxNesting()) {
      binder.diagnostics.report(StatementProblem.TOO_MANY_RESOURCES, span, pending.size());
      return out;
    }
    pending.add(new Pending(out, new ArrayList<>(), disposal(resource.at(span))));
    return pending.get(pending.size() - 1).guarded;
  }

  static void close(List<Pending> pending) {
    for (int i = pending.size() - 1; i >= 0; i--) {
      Pending resource = pending.get(i);
      Span span = resource.disposal.span();
      // Local functions can be called from all of the block, above the resource too.
      List<BoundStatement> guarded = new ArrayList<>();
      List<BoundStatement> functions = new ArrayList<>();
      for (BoundStatement statement : resource.guarded) {
        (statement instanceof BoundLocalFunction ? functions : guarded).add(statement);
      }
      resource.around.add(
          new BoundTry(span, new BoundBlock(span, guarded), List.of(), resource.disposal));
      resource.around.addAll(functions);
    }
  }

  /** Returns what disposes of a {@code foreach}'s enumerator; null if nothing need. */
  @Nullable BoundBlock disposalIfAny(Variable enumerator) {
    BoundExpression value = enumerator.at(enumerator.place());
    if (isDisposable(value.type())) {
      return disposal(value);
    }
    boolean mayBe =
        value.type() instanceof ClassType named
            && TypeFacts.isReferenceType(named)
            && !named.symbol().modifiers().contains(Modifier.SEALED);
    return mayBe ? disposal(new BoundAs(value.span(), disposable(), value)) : null;
  }

  private BoundBlock disposal(BoundExpression resource) {
    Span span = resource.span();
    MethodInstance dispose =
        binder.resolver.lookup.find(disposable(), "Dispose", null, null, true).get(0).asMethod();
    if (!TypeFacts.mayBeNull(resource.type())) {
      return Bound.block(Bound.evaluate(Bound.call(span, resource, dispose)));
    }
    Variable present = Variable.temporary(TypeFacts.withoutNullable(resource.type()), span);
    return Bound.block(
        Bound.evaluate(
            new BoundConditionalAccess(
                span,
                BuiltinType.VOID,
                resource,
                present,
                Bound.call(span, present.at(span), dispose))));
  }

  private boolean isDisposable(Type type) {
    return binder.resolver.subtyping.isSubtype(TypeFacts.withoutNullable(type), disposable());
  }

  private Type disposable() {
    return Objects.requireNonNull(binder.resolver.wellKnown(WellKnownType.DISPOSABLE));
  }
}
