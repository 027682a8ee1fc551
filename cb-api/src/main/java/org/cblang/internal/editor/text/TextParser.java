package org.cblang.internal.editor.text;

import java.util.BitSet;
import org.cblang.ast.CompilationUnit;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.Severity;
import org.cblang.internal.parse.EditorSink;
import org.cblang.internal.parse.Tokens;
import org.cblang.internal.parse.Vocabulary;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.phase.Parser;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/** Parses the texts that one question needs, all on one budget. */
public final class TextParser {
  private final Parser parser;
  private final WorkMeter meter;

  public TextParser(Parser parser, WorkMeter meter) {
    this.parser = parser;
    this.meter = meter;
  }

  public ParsedText read(Source source) {
    meter.allowFor(source);
    return parse(source);
  }

  private ParsedText parse(Source source) {
    Sink sink = new Sink();
    CompilationUnit unit = parser.parse(source, sink);
    // A parser keeps it to itself that the budget is spent.
    meter.charge(1, unit.span());
    return new ParsedText(source, unit, sink.tokens, sink.vocabulary, sink.errors);
  }

  /** Parses a trial, which adds nothing to the budget. */
  ParsedText read(String text) {
    return parse(Source.of("", text));
  }

  private final class Sink implements EditorSink, WorkMeter.Carrier {
    final BitSet errors = new BitSet();
    @Nullable Tokens tokens;
    @Nullable Vocabulary vocabulary;

    @Override
    public void report(Diagnostic diagnostic) {
      if (diagnostic.severity() == Severity.ERROR) {
        errors.set(diagnostic.span().start());
      }
    }

    @Override
    public void scanned(Tokens scanned, Vocabulary known) {
      tokens = scanned;
      vocabulary = known;
    }

    @Override
    public WorkMeter meter() {
      return meter;
    }
  }
}
