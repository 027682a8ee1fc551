package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.ErrorStatement;
import org.cblang.ast.FunctionStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.Statement;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.language.Rule;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The functions that one block declares. Each becomes a static method. */
final class NestedFunctions {
  private final Body body;
  private final IdentityHashMap<MethodDeclaration, MethodSymbol> symbols = new IdentityHashMap<>();

  private NestedFunctions(Body body) {
    this.body = body;
  }

  /** Brings a block's functions into scope; null if it has none. */
  static @Nullable NestedFunctions declareIn(Body body, List<Statement> statements) {
    NestedFunctions functions = null;
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i) instanceof FunctionStatement statement) {
        functions = functions != null ? functions : new NestedFunctions(body);
        functions.declare(statement.function());
      }
      // An unreadable statement may be a function, which could be called from above.
      body.damaged |=
          statements.get(i) instanceof ErrorStatement
              && body.program.has(Rule.TOP_LEVEL_STATEMENTS);
    }
    return functions;
  }

  void check(MethodDeclaration function) {
    Body inner = new Body(body.program, body.owner, symbols.get(function), body);
    new MethodChecker(inner)
        .check(
            function.name().span(),
            MemberCollector.parameterNames(function.parameters()),
            Objects.requireNonNull(function.body()).statements());
  }

  void leaveScope() {
    for (MethodSymbol function : symbols.values()) {
      List<MethodSymbol> named = body.scopes.functions.get(function.name());
      if (named != null && named.remove(function) && named.isEmpty()) {
        body.scopes.functions.remove(function.name());
      }
    }
  }

  private void declare(MethodDeclaration function) {
    Program program = body.program;
    Identifier name = function.name();
    Type result = program.types.resolveResult(function.resultType(), body.owner);
    boolean outermost = body.enclosing == null && body.scopes.isOutermost();
    MethodSymbol symbol =
        MethodSymbol.builder(body.owner.type, name.text())
            .modifiers(Set.of(Modifier.STATIC, outermost ? Modifier.PUBLIC : Modifier.PRIVATE))
            .signature(program.types.resolveParameters(function.parameters(), body.owner), result)
            .build();
    symbols.put(function, symbol);
    for (MethodSymbol visible : body.nestedFunctions(name.text())) {
      if ((visible.resultType() == BuiltinType.VOID) == (result == BuiltinType.VOID)) {
        program.error(DeclarationProblem.DUPLICATE_FUNCTION, name.span(), name.text());
        return;
      }
    }
    List<MethodSymbol> named =
        new ArrayList<>(body.scopes.functions.getOrDefault(name.text(), List.of()));
    named.add(symbol);
    body.scopes.functions.put(name.text(), named);
  }
}
