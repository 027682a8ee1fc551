package org.cblang.internal.parse.csharp;

import java.util.List;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.Expression;
import org.cblang.ast.ResultStatement;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.Token;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;

/** The parser of one part of the grammar. */
abstract class Subparser {
  final Subparsers parsers;
  final Cursor in;
  final Nesting nesting;
  final Lookahead ahead;

  Subparser(Subparsers parsers) {
    this.parsers = parsers;
    in = parsers.in;
    nesting = parsers.nesting;
    ahead = parsers.ahead;
  }

  final void expectContextual(String keyword) {
    if (!in.acceptContextual(keyword) && !in.isCutShort()) {
      throw in.expected("'" + keyword + "'");
    }
  }

  /** Steps to the next item of a list that may end in a comma, and tells whether there is one. */
  final boolean nextItem(Token closing) {
    return in.accept(Token.COMMA) && !in.at(closing);
  }

  /** Makes the body that {@code => value} stands for. */
  static BlockStatement bodyOf(Expression value) {
    return new BlockStatement(value.span(), List.of(new ResultStatement(value.span(), value)));
  }
}
