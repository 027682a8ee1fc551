package org.cblang.internal.parse.cslang;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.BuiltinTypeName;
import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.ConstructorDeclaration;
import org.cblang.ast.ErrorMember;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.Parameter;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Recovery;
import org.cblang.internal.parse.Token;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;

/** Parses the classes and members of CSlang. */
final class CSlangDeclarationParser {
  private final Cursor in;
  private final CSlangVariableParser variables;
  private final CSlangStatementParser statements;

  CSlangDeclarationParser(Cursor in) {
    Nesting nesting = new Nesting(in);
    CSlangExpressionParser expressions = new CSlangExpressionParser(in, nesting);
    this.in = in;
    this.variables = new CSlangVariableParser(in, expressions);
    this.statements = new CSlangStatementParser(in, nesting, expressions, variables);
  }

  /** unit = class {class} */
  CompilationUnit unit() {
    List<Member> classes = new ArrayList<>();
    do {
      int start = in.index();
      try {
        classes.add(classDeclaration());
      } catch (OutOfStep reported) {
        while (!in.at(Token.END) && !(in.at(Token.CLASS) && in.index() > start)) {
          in.advance();
        }
        classes.add(new ErrorMember(in.spanFrom(start)));
      }
    } while (!in.at(Token.END));
    return new CompilationUnit(in.context.wholeSource(), List.of(), classes, List.of());
  }

  /** class = "class" [name "<-"] name "{" {member} "}" */
  private Member classDeclaration() {
    int start = in.index();
    in.expect(Token.CLASS);
    Identifier name = in.expectName();
    List<TypeName> bases = List.of();
    if (in.accept(Token.LEFT_ARROW)) {
      bases = List.of(CSlangExpressionParser.classType(name));
      name = in.expectName();
    } else if (in.at(Token.COLON)) {
      throw in.omitted("':' before a parent; write 'class Parent <- " + name.text() + "'");
    }
    in.expectOpeningBrace();
    List<Member> members = new ArrayList<>();
    while (!in.at(Token.CLOSE_BRACE)
        && !in.at(Token.END)
        && !(in.at(Token.CLASS) && in.lacksClosingBrace())) {
      member(members);
    }
    in.expectClosingBrace();
    return new ClassDeclaration(in.spanFrom(start), Set.of(), false, name, bases, members);
  }

  /** member = variables | "func" (constructor | method) */
  private void member(List<Member> members) {
    int start = in.index();
    in.resume();
    try {
      if (in.at(Token.VAR) || in.at(Token.CONST)) {
        members.addAll(variables.attributes());
      } else if (in.accept(Token.FUNC)) {
        members.add(in.at(Token.CONSTRUCTOR) ? constructor(start) : method(start));
      } else {
        throw in.expected("'var', 'const' or 'func'");
      }
    } catch (OutOfStep reported) {
      new Recovery(in, start).skipAll();
      members.add(new ErrorMember(in.spanFrom(start)));
    }
  }

  /** constructor = "constructor" parameters block */
  private Member constructor(int start) {
    Identifier keyword = in.takeName();
    List<Parameter> parameters = variables.parameters();
    BlockStatement body = statements.block();
    return new ConstructorDeclaration(
        in.spanFrom(start), Set.of(), keyword, parameters, null, body);
  }

  /** method = (name | staticName) parameters ":" (type | "void") block */
  private Member method(int start) {
    Set<Modifier> modifiers = in.at(Token.STATIC_NAME) ? Set.of(Modifier.STATIC) : Set.of();
    Identifier name = variables.memberName();
    List<Parameter> parameters = variables.parameters();
    if (!in.accept(Token.COLON)) {
      throw in.expected("':' and a result type");
    }
    TypeName resultType =
        in.at(Token.VOID) ? new BuiltinTypeName(in.take(), BuiltinType.VOID) : variables.type();
    BlockStatement body = statements.block();
    return new MethodDeclaration(in.spanFrom(start), modifiers, resultType, name, parameters, body);
  }
}
