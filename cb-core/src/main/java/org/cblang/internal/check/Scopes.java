package org.cblang.internal.check;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ast.Declarator;
import org.cblang.ast.Identifier;
import org.cblang.ast.LocalStatement;
import org.cblang.ast.Statement;
import org.cblang.internal.problem.NameProblem;
import org.cblang.ir.IrConstant;
import org.cblang.language.Rule;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The local variables and nested functions that are in scope. */
final class Scopes {
  /** A local's name. In C# it is in scope from the start of its block, before it is defined. */
  static final class Variable {
    final Identifier name;
    private final int depth;
    private final @Nullable Variable shadowed;
    @Nullable LocalSymbol symbol;
    @Nullable IrConstant constant;
    boolean isParameter;
    int uses;

    /** Why it cannot be assigned, if it cannot. */
    @Nullable String readOnly;

    private Variable(Identifier name, int depth, @Nullable Variable shadowed) {
      this.name = name;
      this.depth = depth;
      this.shadowed = shadowed;
    }

    LocalSymbol define(Type type) {
      symbol = new LocalSymbol(name.text(), type);
      return symbol;
    }
  }

  private final Program program;
  private final Map<String, Variable> visible = new HashMap<>(8);
  private final ArrayDeque<Variable> declared = new ArrayDeque<>(4);
  private final IdentityHashMap<Identifier, Variable> announced = new IdentityHashMap<>(4);
  private int depth;

  /** The functions of the open blocks, by name. */
  final Map<String, List<MethodSymbol>> functions = new HashMap<>();

  Scopes(Program program) {
    this.program = program;
  }

  void open() {
    depth++;
  }

  boolean isOutermost() {
    return depth == 1;
  }

  void close() {
    while (!declared.isEmpty() && declared.getLast().depth == depth) {
      Variable variable = declared.removeLast();
      if (variable.shadowed == null) {
        visible.remove(variable.name.text());
      } else {
        visible.put(variable.name.text(), variable.shadowed);
      }
    }
    depth--;
  }

  /** Brings the names that a block declares into scope, where the dialect does so at its start. */
  void announce(List<Statement> statements) {
    if (program.has(Rule.SCOPE_STARTS_AT_DECLARATION)) {
      return;
    }
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i) instanceof LocalStatement local) {
        for (Declarator declarator : local.declarators()) {
          announced.put(declarator.name(), declare(declarator.name()));
        }
      }
    }
  }

  /** Brings a name into the innermost scope, or returns it if it has been announced. */
  Variable declare(Identifier name) {
    Variable known = announced.remove(name);
    if (known != null) {
      return known;
    }
    Variable earlier = visible.get(name.text());
    if (earlier != null && (earlier.depth == depth || !program.has(Rule.SHADOWING))) {
      program.error(NameProblem.DUPLICATE_LOCAL, name.span(), name.text());
    }
    Variable variable = new Variable(name, depth, earlier);
    visible.put(name.text(), variable);
    declared.addLast(variable);
    return variable;
  }

  @Nullable Variable find(String name) {
    Variable variable = visible.get(name);
    // Between two declarations of one name, an error already reported, the first one counts.
    while (variable != null && variable.symbol == null && variable.shadowed != null) {
      variable = variable.shadowed;
    }
    return variable;
  }

  Set<String> names() {
    return visible.keySet();
  }
}
