package org.cblang.internal.parse.cslang;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.ArrayTypeName;
import org.cblang.ast.BuiltinTypeName;
import org.cblang.ast.Declarator;
import org.cblang.ast.Expression;
import org.cblang.ast.FieldDeclaration;
import org.cblang.ast.Identifier;
import org.cblang.ast.LocalStatement;
import org.cblang.ast.Member;
import org.cblang.ast.Parameter;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;

/** Parses CSlang's lists of typed names: attributes, locals and parameters. */
final class CSlangVariableParser {
  private final Cursor in;
  private final CSlangExpressionParser expressions;

  CSlangVariableParser(Cursor in, CSlangExpressionParser expressions) {
    this.in = in;
    this.expressions = expressions;
  }

  LocalStatement locals() {
    return variables(false);
  }

  /** Returns one field for each name, since one list may mix static names with others. */
  List<Member> attributes() {
    LocalStatement all = variables(true);
    List<Member> fields = new ArrayList<>();
    for (Declarator declarator : all.declarators()) {
      Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
      modifiers.addAll(all.modifiers());
      if (declarator.name().text().startsWith("@")) {
        modifiers.add(Modifier.STATIC);
      }
      fields.add(new FieldDeclaration(all.span(), modifiers, all.type(), List.of(declarator)));
    }
    return fields;
  }

  /** variables = ("var" | "const") names type ["=" expression {"," expression}] ";" */
  private LocalStatement variables(boolean inClass) {
    int start = in.index();
    boolean constant = in.at(Token.CONST);
    in.advance();
    List<Identifier> names = names(inClass);
    TypeName type = type();
    List<Expression> values = in.accept(Token.ASSIGN) ? expressions.list() : List.of();
    in.expectSemicolon();
    Span span = in.spanFrom(start);
    if (!values.isEmpty() && values.size() != names.size()) {
      in.context.report(SyntaxProblem.INITIALIZER_COUNT, span, names.size(), values.size());
    }
    List<Declarator> declarators = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Identifier name = names.get(i);
      declarators.add(new Declarator(name.span(), name, i < values.size() ? values.get(i) : null));
    }
    return new LocalStatement(
        span, constant ? Set.of(Modifier.READONLY) : Set.of(), type, declarators);
  }

  /** parameters = "(" [names type {"," names type}] ")" */
  List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    in.expect(Token.OPEN_PAREN);
    if (!in.at(Token.CLOSE_PAREN)) {
      do {
        List<Identifier> names = names(false);
        TypeName type = type();
        for (Identifier name : names) {
          parameters.add(new Parameter(name.span().to(type.span()), type, name));
        }
      } while (in.accept(Token.COMMA));
    }
    in.expect(Token.CLOSE_PAREN);
    return parameters;
  }

  /** names = name {"," name} ":" */
  private List<Identifier> names(boolean inClass) {
    List<Identifier> names = new ArrayList<>(2);
    do {
      if (!inClass && in.at(Token.STATIC_NAME)) {
        in.error(
            SyntaxProblem.MISPLACED, in.span(), "a name with '@'", "for a local or a parameter");
      }
      names.add(memberName());
    } while (in.accept(Token.COMMA));
    if (!in.accept(Token.COLON)) {
      throw in.expected("':' and a type");
    }
    return names;
  }

  Identifier memberName() {
    return in.at(Token.STATIC_NAME) ? in.takeName() : in.expectName();
  }

  /** type = ["[" size "]"] elementType */
  TypeName type() {
    int start = in.index();
    if (!in.accept(Token.OPEN_BRACKET)) {
      return elementType();
    }
    if (!(in.at(Token.LITERAL) && in.value() instanceof Integer size && size > 0)) {
      throw in.expected("the array's size, an integer of at least 1");
    }
    in.advance();
    in.expect(Token.CLOSE_BRACKET);
    if (in.at(Token.OPEN_BRACKET)) {
      throw in.omitted("arrays of arrays");
    }
    TypeName element = elementType();
    return new ArrayTypeName(in.spanFrom(start), element, size);
  }

  /** elementType = "int" | "float" | "bool" | "string" | name */
  private TypeName elementType() {
    if (in.at(Token.NAME)) {
      return CSlangExpressionParser.classType(in.takeName());
    }
    BuiltinType type = in.peek().builtinType();
    if (type == null) {
      throw in.expected("a type");
    }
    if (type == BuiltinType.VOID) {
      throw in.fail(
          SyntaxProblem.MISPLACED, in.span(), "'void'", "except as the result of a method");
    }
    return new BuiltinTypeName(in.take(), type);
  }
}
