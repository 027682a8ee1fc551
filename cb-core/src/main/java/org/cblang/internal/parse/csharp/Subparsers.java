package org.cblang.internal.parse.csharp;

import org.cblang.internal.parse.Adviser;
import org.cblang.internal.parse.Cursor;
import org.cblang.internal.parse.Nesting;
import org.cblang.internal.parse.csharp.advice.Habits;
import org.cblang.internal.parse.csharp.lookahead.Lookahead;
import org.jspecify.annotations.Nullable;

/**
 * What the parts of one parse share. The parts that every source needs are made once, here; the
 * others have no state and are made where they are needed, so a small script loads few classes.
 */
final class Subparsers implements Adviser {
  final Cursor in;
  final Nesting nesting;
  final Lookahead ahead;
  final TypeParser types;
  final ExpressionParser expressions;
  final OperandParser operands;
  final ArgumentParser arguments;
  final StatementParser statements;

  Subparsers(Cursor in) {
    this.in = in;
    nesting = new Nesting(in);
    ahead = new Lookahead(in);
    types = new TypeParser(this);
    expressions = new ExpressionParser(this);
    operands = new OperandParser(this);
    arguments = new ArgumentParser(this);
    statements = new StatementParser(this);
    if (in.context.isModern) {
      in.consult(this);
    }
  }

  @Override
  public @Nullable Advice explain(int statementStart) {
    return Habits.explain(in, ahead, statementStart);
  }
}
