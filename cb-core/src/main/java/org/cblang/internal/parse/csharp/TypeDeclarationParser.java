package org.cblang.internal.parse.csharp;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.Attribute;
import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.ConstraintClause;
import org.cblang.ast.DelegateDeclaration;
import org.cblang.ast.EnumDeclaration;
import org.cblang.ast.EnumMember;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.Parameter;
import org.cblang.ast.TypeName;
import org.cblang.ast.TypeParameter;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Token;
import org.cblang.language.Feature;

/** Parses the declarations of classes, interfaces, structs, records, enums and delegates. */
final class TypeDeclarationParser extends Subparser {

  TypeDeclarationParser(Subparsers parsers) {
    super(parsers);
  }

  Member typeDeclaration(Header header) {
    if (in.at(Token.INTERFACE) && !in.has(Feature.INTERFACES)) {
      in.allowIf(Feature.INTERFACES, "interfaces");
      throw new OutOfStep();
    }
    header.modifiers().checkClass();
    if (in.accept(Token.ENUM)) {
      return enumDeclaration(header);
    }
    return in.accept(Token.DELEGATE) ? delegate(header) : classDeclaration(header);
  }

  /**
   * class = ("class" | "interface" | "struct" | "record" ["class" | "struct"]) name typeParameters
   * [parameters] [":" type [arguments] {"," type}] constraints body
   */
  private Member classDeclaration(Header header) {
    boolean isRecord = in.acceptContextual("record");
    boolean isInterface = in.at(Token.INTERFACE);
    boolean isStruct = in.at(Token.STRUCT);
    if (!isRecord || !in.at(Token.NAME)) {
      in.advance();
    }
    boolean mayBeShort = isRecord || in.has(Feature.GENERAL_MEMBERS);
    Identifier name = in.expectName();
    SignatureParser signatures = new SignatureParser(parsers);
    List<TypeParameter> typeParameters = signatures.typeParameters();
    List<Parameter> parameters =
        in.at(Token.OPEN_PAREN) && mayBeShort && !isInterface ? signatures.parameters() : null;
    if (in.atWord("extends") || in.atWord("implements")) {
      throw in.expected("':' before the parent");
    }
    List<TypeName> bases = new ArrayList<>(1);
    List<Expression> baseArguments = null;
    if (in.accept(Token.COLON)) {
      bases.add(parsers.types.type());
      baseArguments =
          in.at(Token.OPEN_PAREN) && parameters != null ? parsers.arguments.arguments() : null;
      interfaces(bases);
    }
    List<ConstraintClause> constraints = signatures.constraints();
    List<Member> members = mayBeShort && in.accept(Token.SEMICOLON) ? List.of() : body(name);
    ClassShape.check(in.context, name, members);
    return new ClassDeclaration(
        in.spanFrom(header.start()),
        header.modifiers().toSet(),
        isInterface,
        name,
        bases,
        members,
        isStruct,
        isRecord,
        typeParameters,
        constraints,
        parameters,
        baseArguments,
        header.attributes());
  }

  private void interfaces(List<TypeName> bases) {
    while (in.at(Token.COMMA)) {
      in.allowIf(Feature.INTERFACES, "interfaces; a class has one parent");
      in.advance();
      TypeName base = parsers.types.type();
      if (in.has(Feature.INTERFACES)) {
        bases.add(base);
      }
    }
  }

  /** body = "{" {declaration} "}" [";"] | ";" */
  private List<Member> body(Identifier owner) {
    in.expectOpeningBrace();
    DeclarationParser declarations = new DeclarationParser(parsers);
    List<Member> members = new ArrayList<>();
    while (!atClassEnd()) {
      if (!in.has(Feature.SEMICOLON_AFTER_MEMBER) || !in.accept(Token.SEMICOLON)) {
        members.add(declarations.declaration(owner));
      }
    }
    in.expectClosingBrace();
    skipSemicolon();
    return members;
  }

  private void skipSemicolon() {
    if (in.at(Token.SEMICOLON)) {
      in.allowIf(Feature.SEMICOLON_AFTER_CLASS, "';' after a class");
      in.advance();
    }
  }

  private boolean atClassEnd() {
    return in.at(Token.CLOSE_BRACE)
        || in.at(Token.END)
        || (in.at(Token.CLASS) && !in.has(Feature.NESTED_CLASSES) && in.lacksClosingBrace());
  }

  /** enum = "enum" name [":" type] ("{" [constant {"," constant} [","]] "}" [";"] | ";") */
  private Member enumDeclaration(Header header) {
    Identifier name = in.expectName();
    TypeName underlyingType = in.accept(Token.COLON) ? parsers.types.type() : null;
    List<EnumMember> members = new ArrayList<>();
    if (!in.accept(Token.SEMICOLON)) {
      in.expect(Token.OPEN_BRACE);
      for (boolean more = !in.at(Token.CLOSE_BRACE); more; more = nextItem(Token.CLOSE_BRACE)) {
        members.add(constant());
      }
      if (!in.accept(Token.CLOSE_BRACE)) {
        throw in.expected("',' or '}'");
      }
      skipSemicolon();
    }
    return new EnumDeclaration(
        in.spanFrom(header.start()),
        header.modifiers().toSet(),
        name,
        underlyingType,
        members,
        header.attributes());
  }

  /** constant = attributes name ["=" expression] */
  private EnumMember constant() {
    int start = in.index();
    List<Attribute> attributes = new AttributeParser(parsers).attributes();
    Identifier name = in.expectName();
    Expression value = in.accept(Token.ASSIGN) ? parsers.expressions.expression() : null;
    return new EnumMember(in.spanFrom(start), name, value, attributes);
  }

  /** delegate = "delegate" resultType name typeParameters parameters constraints ";" */
  private Member delegate(Header header) {
    TypeName resultType = parsers.types.resultType();
    Identifier name = in.expectName();
    SignatureParser signatures = new SignatureParser(parsers);
    List<TypeParameter> typeParameters = signatures.typeParameters();
    List<Parameter> parameters = signatures.parameters();
    List<ConstraintClause> constraints = signatures.constraints();
    in.expectSemicolon();
    return new DelegateDeclaration(
        in.spanFrom(header.start()),
        header.modifiers().toSet(),
        resultType,
        name,
        parameters,
        typeParameters,
        constraints,
        header.attributes());
  }
}
