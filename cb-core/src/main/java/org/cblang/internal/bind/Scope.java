package org.cblang.internal.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.ast.Identifier;
import org.cblang.ast.MethodDeclaration;
import org.cblang.internal.bound.Label;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MethodInfo;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The locals and labels of one block, or of anything else that declares names (standard, 7.7). */
public final class Scope {
  private final @Nullable Scope parent;
  private final FunctionContext function;

  /** The scope whose block holds this one's variables. */
  private final Scope storage;

  private Map<String, Local> locals = Map.of();
  private Map<String, Label> labels = Map.of();
  private Map<String, Integer> labelStarts = Map.of();
  private List<Span> resources = List.of();
  private Map<String, List<MethodInfo>> separateFunctions = Map.of();
  private @Nullable IdentityHashMap<MethodDeclaration, MethodInfo> functions;
  private List<Variable> variables = List.of();

  Scope(@Nullable Scope parent, FunctionContext function, boolean hasBlock) {
    this.parent = parent;
    this.function = function;
    this.storage = hasBlock || parent == null ? this : parent.storage;
  }

  public @Nullable Scope parent() {
    return parent;
  }

  public FunctionContext function() {
    return function;
  }

  /** Returns the variables that have been defined, for the scope's {@link BoundBlock}. */
  public List<Variable> variables() {
    return variables;
  }

  /** Makes a temporary that lives as long as the block, for use where no sequence can hold it. */
  public Variable temporary(Type type, Span span) {
    Variable temporary = Variable.temporary(type, span);
    store(temporary);
    return temporary;
  }

  void store(Variable variable) {
    if (storage.variables.isEmpty()) {
      storage.variables = new ArrayList<>(4);
    }
    storage.variables.add(variable);
  }

  /** Finds a name here or further out, in enclosing functions too. */
  public @Nullable Local find(String name) {
    Local undefined = null;
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Local local = scope.locals.get(name);
      // Between two declarations of one name, an error already reported, the first one counts.
      if (local != null
          && local.isDefined()
          && (undefined == null || undefined.owner() == scope.function)) {
        return local;
      }
      undefined = undefined != null ? undefined : local;
    }
    return undefined;
  }

  /** Returns the local of this very scope that has a name. */
  public @Nullable Local own(String name) {
    return locals.get(name);
  }

  /** Finds a name in the scopes of this one's function. */
  @Nullable Local findInFunction(String name) {
    for (Scope scope = this; scope != null && scope.function == function; scope = scope.parent) {
      Local local = scope.locals.get(name);
      if (local != null) {
        return local;
      }
    }
    return null;
  }

  public boolean encloses(Scope other) {
    Scope scope = other;
    while (scope != null && scope != this) {
      scope = scope.parent;
    }
    return scope != null;
  }

  Local add(Identifier name) {
    if (locals.isEmpty()) {
      locals = new HashMap<>(8);
    }
    Local local = new Local(name, this);
    Local earlier = locals.get(name.text());
    if (earlier == null || earlier.isDefined()) {
      locals.put(name.text(), local);
    }
    return local;
  }

  /** Returns the local that this block announced for a declarator. */
  public Local announced(Identifier name) {
    Local local = locals.get(name.text());
    // A switch section's locals belong to the whole switch.
    local = local != null ? local : storage.locals.get(name.text());
    return local != null && !local.isDefined() ? local : add(name);
  }

  public void noteFunction(MethodDeclaration declaration, MethodInfo declared) {
    if (functions == null) {
      functions = new IdentityHashMap<>();
    }
    functions.put(declaration, declared);
  }

  /** Returns the function that this block announced for a declaration. */
  public MethodInfo functionOf(MethodDeclaration declaration) {
    MethodInfo own = functions == null ? null : functions.get(declaration);
    // A switch section's functions belong to the whole switch.
    return own != null ? own : Objects.requireNonNull(parent).functionOf(declaration);
  }

  public @Nullable Label ownLabel(String name) {
    return labels.get(name);
  }

  /**
   * Tells whether a {@code using} declaration of this scope stands between a place and one of its
   * labels.
   */
  public boolean hasResourceBetween(Span place, String label) {
    int target = Objects.requireNonNull(labelStarts.get(label));
    for (Span resource : resources) {
      if ((resource.end() <= place.start()) != (resource.end() <= target)) {
        return true;
      }
    }
    return false;
  }

  public void noteResource(Span declaration) {
    if (resources.isEmpty()) {
      resources = new ArrayList<>(1);
    }
    resources.add(declaration);
  }

  public void addLabel(Identifier name) {
    if (labels.isEmpty()) {
      labels = new HashMap<>(4);
      labelStarts = new HashMap<>(4);
    }
    labels.put(name.text(), new Label(name.text()));
    labelStarts.put(name.text(), name.span().start());
  }

  /** Returns the visible functions of a name, innermost first, where those are not locals. */
  public List<MethodInfo> separateFunctions(String name) {
    List<MethodInfo> found = List.of();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      List<MethodInfo> own = scope.separateFunctions.get(name);
      if (own != null) {
        found = new ArrayList<>(found);
        found.addAll(own);
      }
    }
    return found;
  }

  public void addSeparateFunction(MethodInfo declared) {
    if (separateFunctions.isEmpty()) {
      separateFunctions = new HashMap<>();
    }
    List<MethodInfo> named =
        new ArrayList<>(separateFunctions.getOrDefault(declared.name(), List.of()));
    named.add(declared);
    separateFunctions.put(declared.name(), named);
  }

  /** Returns the names that code here can use. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      if (function.sees(scope.function)) {
        names.addAll(scope.locals.keySet());
      }
      names.addAll(scope.separateFunctions.keySet());
    }
    return names;
  }
}
