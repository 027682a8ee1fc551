package org.cblang.play;

import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import org.cblang.CbCompiler;
import org.cblang.CbProgram;
import org.cblang.Compilation;
import org.cblang.CompilationException;
import org.cblang.Evaluation;
import org.cblang.Explanation;
import org.cblang.ScriptConsole;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.DiagnosticRenderer;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.runtime.process.Launcher;
import org.cblang.samples.Order;
import org.cblang.samples.PricingRule;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What came of running a script.
 *
 * @param failure why it did not run, or did not finish
 * @param result a program's exit status, or a rule's price
 * @param steps the values of a rule's expressions
 */
record Run(String output, @Nullable String failure, @Nullable Object result, List<Step> steps) {
  /** An expression, and the values that it had. */
  record Step(
      Replies.Range range,
      String text,
      long count,
      long failures,
      List<String> values,
      List<Step> parts) {
    private static final int MAX_TEXT = 200;

    static List<Step> of(List<Evaluation> evaluations) {
      return evaluations.stream().map(Step::of).toList();
    }

    private static Step of(Evaluation evaluation) {
      Span span = evaluation.span();
      String text =
          span.source()
              .text()
              .substring(span.start(), Math.min(span.end(), span.start() + MAX_TEXT));
      return new Step(
          Replies.Range.of(span),
          text,
          evaluation.count(),
          evaluation.failures(),
          evaluation.texts(),
          of(evaluation.parts()));
    }
  }

  private static Run refused(String reason) {
    return new Run("", reason, null, List.of());
  }

  private static Run refused(List<Diagnostic> diagnostics) {
    return refused(DiagnosticRenderer.plain().render(diagnostics));
  }

  static Run ofProgram(CbCompiler compiler, Source source, String input) {
    Compilation compilation = compiler.compile(source);
    if (!compilation.succeeded()) {
      return refused(compilation.diagnostics());
    }
    CbProgram program = compilation.load();
    if (!program.hasEntryPoint()) {
      return refused("The program has no entry point, such as a static Main, so it cannot be run.");
    }
    StringWriter output = new StringWriter();
    ScriptConsole console = ScriptConsole.open(new StringReader(input), output, output);
    int status;
    try (console) {
      status = program.run();
    } catch (CbFault | LimitExceededException failure) {
      return new Run(output.toString(), describe(failure), null, List.of());
    }
    return new Run(output.toString(), null, status, List.of());
  }

  static Run ofRule(CbCompiler compiler, Source source, Order order) {
    StringWriter output = new StringWriter();
    ScriptConsole console = ScriptConsole.open(Reader.nullReader(), output, output);
    Explanation why;
    try (console) {
      why =
          compiler
              .explainer(PricingRule.class, source, Playground.PARAMETER)
              .explain(rule -> rule.price(order));
    } catch (CompilationException errors) {
      return refused(errors.diagnostics());
    }
    return new Run(
        output.toString(),
        why.failure().map(Run::describe).orElse(null),
        why.result(),
        Step.of(why.evaluations()));
  }

  private static String describe(RuntimeException failure) {
    List<StackTraceElement> stack =
        failure instanceof CbFault fault
            ? fault.scriptStack()
            : failure instanceof LimitExceededException stop ? stop.scriptStack() : List.of();
    return String.join("\n", Launcher.describe(failure, stack));
  }
}
