package org.cblang.internal.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.ast.NameExpression;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.declare.sources.MethodSource;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The method, local function, lambda or initializer whose code is being bound. */
public final class FunctionContext {
  /** What a function may use of those around it. */
  public enum Reach {
    EVERYTHING,
    /** A {@code static} one, which sees their names but uses only constants and functions. */
    CONSTANTS,
    /** One of a dialect without closures. */
    NOTHING
  }

  private record OuterName(Span span, Scope scope) {}

  private final ProgramClass owner;
  private final @Nullable MethodInfo method;
  private final MethodSource.Role role;
  private final @Nullable FunctionContext enclosing;
  private final Reach reach;
  private @Nullable List<BoundExpression> results;
  private @Nullable Map<String, Scope> lastDeclaredIn;
  private @Nullable Map<String, OuterName> outerNames;
  private @Nullable Type yieldType;
  private boolean hasBareReturn;
  private boolean isDamaged;
  private boolean isPlain = true;

  /** Starts a member's code; {@code method} is null in an initializer. */
  public FunctionContext(ProgramClass owner, @Nullable MethodInfo method, MethodSource.Role role) {
    this(owner, method, role, null, Reach.NOTHING);
  }

  private FunctionContext(
      ProgramClass owner,
      @Nullable MethodInfo method,
      MethodSource.Role role,
      @Nullable FunctionContext enclosing,
      Reach reach) {
    this.owner = owner;
    this.method = method;
    this.role = role;
    this.enclosing = enclosing;
    this.reach = reach;
  }

  /** Starts a lambda or a local function inside this one. */
  public FunctionContext nested(MethodInfo inner, Reach innerReach) {
    markIntricate();
    return new FunctionContext(owner, inner, MethodSource.Role.METHOD, this, innerReach);
  }

  public ProgramClass owner() {
    return owner;
  }

  public @Nullable MethodInfo method() {
    return method;
  }

  public MethodSource.Role role() {
    return role;
  }

  public @Nullable FunctionContext enclosing() {
    return enclosing;
  }

  /** Returns the method that holds this code, outside all lambdas and local functions. */
  public @Nullable MethodInfo member() {
    return enclosing == null ? method : enclosing.member();
  }

  public Type resultType() {
    return method == null ? BuiltinType.VOID : method.type();
  }

  /** Tells whether every way out must give a value. */
  public boolean needsResult() {
    Type result = resultType();
    return result != BuiltinType.VOID
        && result != BuiltinType.ERROR
        && role != MethodSource.Role.EVALUATION
        && yieldType == null;
  }

  /** Returns what messages call it. */
  public String name() {
    return method == null || method.isConstructor() ? owner.name() : method.name();
  }

  /** Tells whether the names that another function declares are visible here. */
  public boolean sees(FunctionContext other) {
    return this == other || (enclosing != null && reach != Reach.NOTHING && enclosing.sees(other));
  }

  /** Tells whether the variables of another function can be used here. */
  public boolean captures(FunctionContext other) {
    return this == other
        || (enclosing != null && reach == Reach.EVERYTHING && enclosing.captures(other));
  }

  /**
   * Makes {@code return} collect its values unconverted, while a lambda's result type is not known.
   */
  public List<BoundExpression> collectResults() {
    results = new ArrayList<>(1);
    return results;
  }

  public @Nullable List<BoundExpression> collectedResults() {
    return results;
  }

  public boolean hasBareReturn() {
    return hasBareReturn;
  }

  public void noteBareReturn() {
    hasBareReturn = true;
  }

  /** Returns the type of an iterator's elements; null for any other function. */
  public @Nullable Type yieldType() {
    return yieldType;
  }

  public void setYieldType(Type yieldType) {
    this.yieldType = yieldType;
  }

  /**
   * Tells whether a statement was unreadable, so that unknown variables and odd flow may be its
   * fault.
   */
  public boolean isDamaged() {
    return isDamaged;
  }

  public void markDamaged() {
    isDamaged = true;
  }

  /** Tells whether all code so far {@linkplain BoundFunction#isPlain is plain}. */
  boolean isPlain() {
    return isPlain && !isDamaged;
  }

  /** Notes a nested function, a {@code try} or an expression that throws. */
  public void markIntricate() {
    isPlain = false;
  }

  /** Notes that a name meant no local, which is wrong if an expression further on declares it. */
  public void noteOuterName(NameExpression name, Scope scope) {
    if (outerNames == null) {
      outerNames = new HashMap<>(8);
    }
    outerNames.put(name.name(), new OuterName(name.span(), scope));
  }

  /** Returns a place inside a scope where a name has meant no local. */
  @Nullable Span outerNameIn(Scope scope, String name) {
    OuterName use = outerNames == null ? null : outerNames.get(name);
    return use != null && scope.encloses(use.scope) ? use.span : null;
  }

  /** Tells whether any scope so far has declared a name. */
  public boolean hasDeclared(String name) {
    return lastDeclaredIn != null && lastDeclaredIn.containsKey(name);
  }

  /** Notes a declaration, and returns the scope of the last one of that name. */
  @Nullable Scope noteDeclaration(String name, Scope scope) {
    if (lastDeclaredIn == null) {
      lastDeclaredIn = new HashMap<>(8);
    }
    return lastDeclaredIn.put(name, scope);
  }
}
