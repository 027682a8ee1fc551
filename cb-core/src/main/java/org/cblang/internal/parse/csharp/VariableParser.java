package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cblang.ast.Declarator;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.LocalStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.cblang.symbol.Modifier;

/** Parses the locals of the C# family, and the lists of names that fields share with them. */
final class VariableParser extends Subparser {

  VariableParser(Subparsers parsers) {
    super(parsers);
  }

  /** local = ["const"] type declarator {"," declarator} */
  Statement local() {
    int start = in.index();
    boolean constant = in.at(Token.CONST);
    if (constant) {
      in.allowIf(Feature.GENERAL_CONSTANTS, "local constants");
      in.advance();
    }
    if (ahead.declarations.isMethod(in.index()) && !in.has(Feature.LOCAL_FUNCTIONS)) {
      throw in.omitted("methods inside methods", Feature.LOCAL_FUNCTIONS);
    }
    TypeName type = parsers.types.type();
    List<Declarator> declarators = declarators(in.expectName(), constant);
    // In "int a 1;" the fault is the missing token, which the caller reports.
    boolean complete = in.at(Token.SEMICOLON) || in.atLineStart();
    for (int i = 0; i < declarators.size() && complete && !constant; i++) {
      Declarator declarator = declarators.get(i);
      if (declarator.initializer() == null) {
        in.context.requireUnless(
            Feature.UNINITIALIZED_LOCALS, declarator.span(), "an initializer for each local");
      } else {
        in.context.allowIf(
            Feature.INITIALIZED_LOCALS,
            declarator.span(),
            "initializers for locals; declare, then assign");
      }
    }
    return new LocalStatement(
        in.spanFrom(start), constant ? Set.of(Modifier.CONST) : Set.of(), type, declarators);
  }

  /** declarators = name ["=" initializer] {"," name ["=" initializer]}, after the first name */
  List<Declarator> declarators(Identifier first, boolean constant) {
    List<Declarator> declarators = new ArrayList<>(2);
    for (Identifier name = first; ; name = in.expectName()) {
      if (in.at(Token.OPEN_BRACKET)) {
        throw in.fail(
            SyntaxProblem.MISPLACED, in.span(), "'['", "after the name; put '[]' after the type");
      }
      if (constant && !in.at(Token.ASSIGN)) {
        throw in.expected("'=' and the constant's value");
      }
      Expression value = in.accept(Token.ASSIGN) ? parsers.expressions.initializer() : null;
      declarators.add(
          new Declarator(value == null ? name.span() : name.span().to(value.span()), name, value));
      if (!in.at(Token.COMMA)) {
        return declarators;
      }
      if (declarators.size() == 1) {
        in.allowIf(Feature.MULTIPLE_DECLARATORS, "declarations of several variables at once");
      }
      in.advance();
    }
  }
}
