package org.cblang.internal.parse.csharp;

import java.util.List;
import java.util.Set;
import org.cblang.ast.Accessor;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.Declarator;
import org.cblang.ast.EventDeclaration;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.Parameter;
import org.cblang.ast.PropertyDeclaration;
import org.cblang.ast.TypeName;
import org.cblang.internal.parse.OutOfStep;
import org.cblang.internal.parse.Token;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.language.Feature;
import org.jspecify.annotations.Nullable;

/** Parses the members that have accessors: properties, indexers and events. */
final class PropertyParser extends Subparser {
  /** A getter and a setter, or an adder and a remover. */
  private record Accessors(@Nullable Accessor first, @Nullable Accessor second) {}

  PropertyParser(Subparsers parsers) {
    super(parsers);
  }

  /** indexer = "this" indexerParameters property */
  Member indexer(Header header, TypeName type, @Nullable TypeName explicitInterface) {
    in.require(Feature.GENERAL_MEMBERS, "indexer declarations");
    Identifier name = in.takeName();
    return property(
        header, type, explicitInterface, name, new SignatureParser(parsers).indexerParameters());
  }

  /** property = "=>" expression ";" | accessors ["=" initializer ";"] */
  Member property(
      Header header,
      TypeName type,
      @Nullable TypeName explicitInterface,
      Identifier name,
      List<Parameter> parameters) {
    if (!in.has(Feature.PROPERTIES)) {
      in.context.allowIf(Feature.PROPERTIES, name.span(), "properties; use a field or a method");
      throw new OutOfStep();
    }
    Accessors accessors;
    Expression initializer = null;
    if (in.at(Token.ARROW)) {
      BlockStatement body = new MemberParser(parsers).body();
      accessors = new Accessors(new Accessor(body.span(), Set.of(), body), null);
    } else {
      accessors = accessors("get", "set");
      if (parameters.isEmpty() && in.accept(Token.ASSIGN)) {
        initializer = parsers.expressions.initializer();
        in.expectSemicolon();
      }
    }
    return new PropertyDeclaration(
        in.spanFrom(header.start()),
        header.modifiers().toSet(),
        type,
        name,
        accessors.first(),
        accessors.second(),
        initializer,
        parameters,
        explicitInterface,
        header.attributes());
  }

  /** event = "event" type (declarators ";" | [type "."] name accessors) */
  Member event(Header header) {
    in.advance();
    TypeName type = parsers.types.type();
    TypeName explicitInterface = new MemberParser(parsers).explicitInterface();
    Identifier name = in.expectName();
    Accessors accessors = new Accessors(null, null);
    List<Declarator> declarators = List.of(new Declarator(name.span(), name, null));
    if (in.at(Token.OPEN_BRACE) || explicitInterface != null) {
      accessors = accessors("add", "remove");

    } else {
      declarators = new VariableParser(parsers).declarators(name, false);
      in.expectSemicolon();
    }
    return new EventDeclaration(
        in.spanFrom(header.start()),
        header.modifiers().toSet(),
        type,
        declarators,
        accessors.first(),
        accessors.second(),
        explicitInterface,
        header.attributes());
  }

  /** accessors = "{" accessor [accessor] "}" */
  private Accessors accessors(String firstWord, String secondWord) {
    in.expect(Token.OPEN_BRACE);
    Accessor first = null;
    Accessor second = null;
    do {
      Header header =
          new Header(
              in.index(), new AttributeParser(parsers).attributes(), new Modifiers(in, ahead));
      if (in.atWord(firstWord)) {
        first = accessor(header, first);
      } else if (in.atWord(secondWord)
          || (secondWord.equals("set") && in.atWord("init") && in.has(Feature.GENERAL_MEMBERS))) {
        second = accessor(header, second);
      } else {
        throw in.expected("'" + firstWord + "' or '" + secondWord + "'");
      }
    } while (!in.accept(Token.CLOSE_BRACE));
    return new Accessors(first, second);
  }

  /** accessor = attributes modifiers word (body | ";") */
  private Accessor accessor(Header header, @Nullable Accessor earlier) {
    boolean isInit = in.atWord("init");
    if (earlier != null) {
      in.error(
          SyntaxProblem.REPEATED,
          in.span(),
          earlier.isInit() == isInit ? "'" + in.word() + "'" : "the setter, 'set' or 'init',");
    }
    in.advance();
    if (in.at(Token.ARROW)) {
      in.require(Feature.GENERAL_MEMBERS, "'=>' after 'get' or 'set'; use a block");
    }
    BlockStatement body = in.accept(Token.SEMICOLON) ? null : new MemberParser(parsers).body();
    return new Accessor(
        in.spanFrom(header.start()), header.modifiers().toSet(), body, isInit, header.attributes());
  }
}
