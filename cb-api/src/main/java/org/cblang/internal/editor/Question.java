package org.cblang.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.CompilationUnit;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.bind.BindingListener;
import org.cblang.internal.bind.member.ProgramBinder;
import org.cblang.internal.declare.Declarations;
import org.cblang.internal.declare.scope.TypeNameListener;
import org.cblang.internal.editor.text.RepairedText;
import org.cblang.internal.editor.text.TextParser;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.language.Language;
import org.cblang.internal.pipeline.Pipeline;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Resolver;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** The parsing and the binding that one question needs, on one budget. Used once. */
final class Question {
  final TextParser texts;
  final Resolver resolver;
  final Diagnostics diagnostics;
  final boolean isSnippet;
  private final CompilerLimits limits;
  private final HostContext host;
  private final @Nullable Declarations shared;
  private final List<Source> others;

  Question(Language language, Pipeline pipeline, HostContext host, List<Source> others) {
    DiagnosticSink nowhere = diagnostic -> {};
    this.limits = pipeline.limits();
    this.host = host;
    this.shared = pipeline.sharedDeclarations();
    this.isSnippet = host.snippet() != null;
    this.others = others;
    WorkMeter meter = new WorkMeter(limits, nowhere);
    texts = new TextParser(pipeline.parser(), meter);
    resolver = new Resolver(language, host.environment(), meter);
    // With room for one error, no time goes on suggestions for the others.
    diagnostics = new Diagnostics(language, host.environment(), limits.withMaxErrors(1), nowhere);
    diagnostics.noteSyntaxError();
  }

  /** Declares the whole program. The listener hears the types in its signatures. */
  Declarations declare(RepairedText repaired, TypeNameListener listener) {
    List<CompilationUnit> units = new ArrayList<>();
    for (Source other : others) {
      units.add(texts.read(other).unit);
    }
    units.add(repaired.parsed().unit);
    return Declarations.of(resolver, limits, units, host.snippet(), shared, diagnostics, listener);
  }

  /** Binds the constants, and the function that holds a place. */
  void bind(Declarations declarations, Span place, BindingListener listener) {
    ProgramBinder binder =
        new ProgramBinder(resolver, declarations, limits, diagnostics, listener, null);
    binder.bindConstants();
    binder.bindAround(place);
  }
}
