package org.cblang.internal.bind;

import java.util.List;
import org.cblang.ast.Identifier;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.resolve.HostValues;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a name means inside a function. In C# it is in scope from the start of its block, before it
 * is defined.
 */
public final class Local {
  private final Identifier name;
  private final Scope scope;
  private @Nullable Variable variable;
  private @Nullable MethodInfo function;
  private List<String> path = List.of();
  private boolean isRangeVariable;

  Local(Identifier name, Scope scope) {
    this.name = name;
    this.scope = scope;
  }

  public Identifier name() {
    return name;
  }

  /** Returns the function whose body declares it. */
  public FunctionContext owner() {
    return scope.function();
  }

  public @Nullable Variable variable() {
    return variable;
  }

  /**
   * Returns the variable unless reading it takes more: it is a constant, belongs to a query, or has
   * a type of Java's alone.
   */
  public @Nullable Variable ifOrdinary() {
    Variable own = variable;
    if (own == null || own.constant() != null || isRangeVariable || !path.isEmpty()) {
      return null;
    }
    Type type = own.type();
    return (type instanceof BuiltinType
            ? Numbers.isJavaNarrow(type)
            : HostValues.unboxed(type) != null)
        ? null
        : own;
  }

  public @Nullable MethodInfo function() {
    return function;
  }

  public boolean isRangeVariable() {
    return isRangeVariable;
  }

  /** Returns the properties that lead from {@link #variable} to a query's range variable. */
  public List<String> path() {
    return path;
  }

  Scope scope() {
    return scope;
  }

  boolean isDefined() {
    return variable != null || function != null;
  }

  /** Makes it a variable of its scope. */
  public Variable define(Type type, Variable.Origin origin) {
    return define(new Variable(name.text(), type, origin, RefKind.NONE, name.span()));
  }

  public Variable define(Variable defined) {
    variable = defined;
    if (defined.origin() != Variable.Origin.PARAMETER && defined.constant() == null) {
      scope.store(defined);
    }
    return defined;
  }

  public void defineFunction(MethodInfo defined) {
    function = defined;
  }

  public void defineRangeVariable(Variable holder, List<String> properties) {
    variable = holder;
    path = properties;
    isRangeVariable = true;
  }
}
