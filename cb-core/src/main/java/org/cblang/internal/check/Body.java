package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.Identifier;
import org.cblang.ast.TypeName;
import org.cblang.language.Rule;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The code being checked, a method or an initializer, with the checkers that share its scopes. */
final class Body {
  /** What the statements are, which decides what {@code return} means in them. */
  enum Role {
    METHOD,
    /** Top-level statements, which cannot return. */
    SCRIPT,
    /** A snippet that may or may not give a result. */
    EVALUATION
  }

  final Program program;
  final SourceClass owner;

  /** Null in an initializer. */
  final @Nullable MethodSymbol method;

  /** The code around a nested function. */
  final @Nullable Body enclosing;

  final Scopes scopes;
  final Names names;
  final Places places;
  final ExpressionChecker expressions;
  final Operators operators;
  final OperatorChains chains;
  final Calls calls;

  Role role = Role.METHOD;

  /** Whether there is a current object. */
  boolean hasThis;

  /**
   * Whether a statement was unreadable, so that unknown variables and odd flow may be its fault.
   */
  boolean damaged;

  Body(
      Program program, SourceClass owner, @Nullable MethodSymbol method, @Nullable Body enclosing) {
    this.program = program;
    this.owner = owner;
    this.method = method;
    this.enclosing = enclosing;
    this.hasThis = method != null && !method.isStatic();
    this.scopes = new Scopes(program);
    this.names = new Names(this);
    this.places = new Places(this);
    this.expressions = new ExpressionChecker(this);
    this.operators = new Operators(program);
    this.chains = new OperatorChains(this);
    this.calls = new Calls(this);
  }

  static Body ofInitializer(Program program, SourceClass owner, boolean hasThis) {
    Body body = new Body(program, owner, null, null);
    body.hasThis = hasThis;
    return body;
  }

  /** Opens the outermost scope, and declares the method's parameters in it. */
  List<LocalSymbol> declareParameters(List<Identifier> parameters) {
    scopes.open();
    List<LocalSymbol> locals = new ArrayList<>(parameters.size());
    for (int i = 0; i < parameters.size(); i++) {
      Type type = Objects.requireNonNull(method).parameterTypes().get(i);
      Scopes.Variable variable = scopes.declare(parameters.get(i));
      variable.isParameter = true;
      locals.add(variable.define(type));
    }
    return locals;
  }

  /** Returns the nested functions of a name that are in scope here, innermost first. */
  List<MethodSymbol> nestedFunctions(String name) {
    List<MethodSymbol> found = List.of();
    for (Body around = this; around != null; around = around.enclosing) {
      List<MethodSymbol> own = around.scopes.functions.get(name);
      if (own != null) {
        found = new ArrayList<>(found);
        found.addAll(own);
      }
    }
    return found;
  }

  /** Tells whether this is the code that may assign a read-only member. */
  boolean initializes(MemberSymbol member) {
    return method != null
        && member.owner().equals(owner.type)
        && !program.has(Rule.READONLY_IN_CONSTRUCTORS)
        && (member.isStatic()
            ? method.name().equals(ClassChecker.STATIC_INITIALIZER)
            : method.isConstructor());
  }

  /** Tells whether every way out of the method must give a value. */
  boolean needsResult() {
    Type result = Objects.requireNonNull(method).resultType();
    return result != BuiltinType.VOID && result != BuiltinType.ERROR && role != Role.EVALUATION;
  }

  /** Returns what messages call the method. */
  String name() {
    return method == null || method.isConstructor() ? owner.symbol.name() : method.name();
  }

  Type resolve(TypeName name) {
    return program.types.resolveStorable(name, owner);
  }
}
