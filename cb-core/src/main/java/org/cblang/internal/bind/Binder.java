package org.cblang.internal.bind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.Statement;
import org.cblang.ast.TypeName;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.SourceExpressions;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.declare.scope.TypeResolver;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Resolver;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A place in a function: its scopes, and where its diagnostics go. A binder never changes, so an
 * expression that waits for its target type can keep one.
 */
public final class Binder {
  /** Whether the place is inside {@code checked} or {@code unchecked}. */
  public enum Checking {
    DEFAULT,
    CHECKED,
    UNCHECKED
  }

  /** What {@code this} is at the place. */
  public enum Self {
    NONE,
    PRESENT,
    /** There is none, but {@code nameof} may name instance members. */
    NAMED_ONLY
  }

  /** What a trial binds is otherwise dropped, so a node that is kept costs more. */
  private static final int UNITS_PER_KEPT_NODE = 64;

  public final Compilation compilation;
  public final Resolver resolver;
  public final Diagnostics diagnostics;
  public final Scope scope;
  public final TypeScope typeScope;
  public final Jumps jumps;
  public final Checking checking;
  public final Self self;

  /** What the chain after the nearest {@code ?.} starts from. */
  public final @Nullable BoundExpression conditionalReceiver;

  /** Starts at the outermost scope of a member's code. */
  public Binder(
      Compilation compilation,
      FunctionContext function,
      TypeScope typeScope,
      boolean hasThis,
      Diagnostics diagnostics) {
    this(
        compilation,
        diagnostics,
        new Scope(null, function, true),
        typeScope,
        Jumps.NONE,
        Checking.DEFAULT,
        hasThis ? Self.PRESENT : Self.NONE,
        null);
  }

  private Binder(
      Compilation compilation,
      Diagnostics diagnostics,
      Scope scope,
      TypeScope typeScope,
      Jumps jumps,
      Checking checking,
      Self self,
      @Nullable BoundExpression conditionalReceiver) {
    this.compilation = compilation;
    this.resolver = compilation.resolver();
    this.diagnostics = diagnostics;
    this.scope = scope;
    this.typeScope = typeScope;
    this.jumps = jumps;
    this.checking = checking;
    this.self = self;
    this.conditionalReceiver = conditionalReceiver;
  }

  /** Opens a scope that a {@link BoundBlock} or the like will stand for. */
  public Binder inBlock() {
    return inScope(new Scope(scope, function(), true));
  }

  /** Opens a scope of names only. Its variables belong to the enclosing block. */
  public Binder inNameScope() {
    return inScope(new Scope(scope, function(), false));
  }

  private Binder inScope(Scope inner) {
    return new Binder(
        compilation, diagnostics, inner, typeScope, jumps, checking, self, conditionalReceiver);
  }

  /** Enters a lambda or a local function. */
  public Binder inFunction(MethodInfo method, FunctionContext.Reach reach) {
    return new Binder(
        compilation,
        diagnostics,
        new Scope(scope, function().nested(method, reach), true),
        typeScope.with(method.typeParameters()),
        Jumps.NONE,
        checking,
        reach == FunctionContext.Reach.EVERYTHING ? self : Self.NONE,
        null);
  }

  public Binder with(Diagnostics sink) {
    return new Binder(
        compilation, sink, scope, typeScope, jumps, checking, self, conditionalReceiver);
  }

  public Binder with(TypeScope types) {
    return new Binder(
        compilation, diagnostics, scope, types, jumps, checking, self, conditionalReceiver);
  }

  public Binder with(Jumps targets) {
    return new Binder(
        compilation, diagnostics, scope, typeScope, targets, checking, self, conditionalReceiver);
  }

  public Binder with(Checking context) {
    return new Binder(
        compilation, diagnostics, scope, typeScope, jumps, context, self, conditionalReceiver);
  }

  public Binder with(Self current) {
    return new Binder(
        compilation, diagnostics, scope, typeScope, jumps, checking, current, conditionalReceiver);
  }

  public Binder afterNullTest(BoundExpression receiver) {
    return new Binder(compilation, diagnostics, scope, typeScope, jumps, checking, self, receiver);
  }

  public FunctionContext function() {
    return scope.function();
  }

  public ProgramClass owner() {
    return function().owner();
  }

  public Environment environment() {
    return resolver.environment;
  }

  public TypeResolver types() {
    return compilation.declarations().types();
  }

  public boolean has(Rule rule) {
    return resolver.language.has(rule);
  }

  public boolean has(Feature feature) {
    return resolver.language.has(feature);
  }

  public boolean isChecked() {
    return checking == Checking.CHECKED;
  }

  /** Tells whether a constant that does not fit keeps its low bits, and is no error. */
  public boolean wrapsConstants() {
    return checking == Checking.UNCHECKED || has(Rule.WRAPPING_ARITHMETIC);
  }

  /** Resolves the type of a variable or an element. */
  public Type type(TypeName name) {
    return types().resolveStorable(name, typeScope, diagnostics);
  }

  /** Does the same, but gives null for {@code var}. */
  public @Nullable Type typeOrVar(TypeName name) {
    return types().isVar(name, typeScope) ? null : type(name);
  }

  /** Binds an expression that must have a value, and that may still wait for a target type. */
  public BoundExpression operand(Expression expression) {
    BoundExpression value = compilation.bind(this, expression, true);
    if (compilation.sourceExpressions() != null) {
      written(expression.span(), value);
    }
    if (value.type() == BuiltinType.VOID) {
      diagnostics.report(TypeProblem.NO_VALUE, expression.span());
      return BoundError.of(expression.span(), value);
    }
    return value;
  }

  /** Binds an expression that must have a value of a type of its own, or be {@code null}. */
  public BoundExpression value(Expression expression) {
    return written(expression.span(), settle(operand(expression)));
  }

  /** Returns a node, after noting that it is the whole of an expression in the source. */
  public BoundExpression written(Span place, BoundExpression node) {
    SourceExpressions sources = compilation.sourceExpressions();
    if (sources != null) {
      resolver.meter.charge(UNITS_PER_KEPT_NODE, place);
      sources.add(place, node);
    }
    return node;
  }

  /** Gives an expression that waits for a target type its natural one. */
  public static BoundExpression settle(BoundExpression value) {
    return value instanceof BoundUnconverted waiting ? waiting.expression().withoutTarget() : value;
  }

  /** Binds statements, or the statements of a block, in a scope of their own. */
  public BoundBlock block(Statement statement) {
    List<Statement> statements =
        statement instanceof BlockStatement block ? block.statements() : List.of(statement);
    List<BoundStatement> out = new ArrayList<>(statements.size());
    Binder inner = inBlock();
    compilation.bind(inner, statements, out);
    return new BoundBlock(statement.span(), inner.scope.variables(), out);
  }

  /** Brings a name into the innermost scope. */
  public Local declare(Identifier name) {
    Local earlier = scope.findInFunction(name.text());
    boolean clashes = earlier != null && (earlier.scope() == scope || !has(Rule.SHADOWING));
    if (has(Feature.PATTERNS) || has(Feature.GENERAL_PARAMETERS)) {
      // An expression's variable is not announced, though its scope starts with the block's.
      Scope last = function().noteDeclaration(name.text(), scope);
      clashes |=
          last != null
              && scope.encloses(last)
              && !has(Rule.SHADOWING)
              && !has(Rule.SCOPE_STARTS_AT_DECLARATION);
    }
    if (clashes) {
      diagnostics.report(NameProblem.DUPLICATE_LOCAL, name.span(), name.text());
    }
    Local local = scope.add(name);
    BindingListener listener = compilation.listener();
    if (listener != null) {
      listener.declared(this, local);
    }
    return local;
  }

  /** Declares the variable of a pattern, an {@code out} argument or a deconstruction. */
  public Variable declare(Identifier name, Type type) {
    return declareInExpression(name).define(type, Variable.Origin.EXPRESSION);
  }

  /** Brings such a variable into scope before its type is known. */
  public Local declareInExpression(Identifier name) {
    Span earlierUse = function().outerNameIn(scope, name.text());
    if (earlierUse != null) {
      diagnostics.report(NameProblem.USED_BEFORE_DECLARATION, earlierUse, name.text());
    }
    return declare(name);
  }

  /** Reports a problem, and returns a stand-in for the expression that has it. */
  public BoundError error(Problem problem, Span span, Object... arguments) {
    return errorWithHint(problem, span, null, arguments);
  }

  public BoundError errorWithHint(
      Problem problem, Span span, @Nullable String hint, Object... arguments) {
    diagnostics.reportWithHint(problem, span, hint, arguments);
    return BoundError.of(span);
  }

  /** Makes the node of an expression that failed, from those of its parts. */
  public static BoundError failed(Span span, BoundExpression... parts) {
    return failed(span, Arrays.asList(parts));
  }

  public static BoundError failed(Span span, List<BoundExpression> parts) {
    List<BoundExpression> children = new ArrayList<>(parts.size());
    for (BoundExpression part : parts) {
      children.add(
          part instanceof BoundUnconverted waiting ? waiting.expression().abandon() : part);
    }
    return new BoundError(span, children);
  }

  public static boolean anyError(List<BoundExpression> values) {
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).isError()) {
        return true;
      }
    }
    return false;
  }
}
