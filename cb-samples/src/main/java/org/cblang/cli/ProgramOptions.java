package org.cblang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import org.cblang.CbCompiler;
import org.cblang.Compilation;
import org.cblang.Dialect;
import org.cblang.Phase;
import org.cblang.diagnostic.DiagnosticRenderer;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which files make the program, how they are compiled, and how its diagnostics are shown. */
final class ProgramOptions {
  private static final String STANDARD_INPUT = "-";

  private enum Color {
    AUTO,
    ALWAYS,
    NEVER
  }

  private final Terminal terminal;
  private List<Source> sources = List.of();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The files of one program; - reads standard input.")
  private List<String> files = List.of();

  @Option(
      names = "--dialect",
      paramLabel = "ID",
      completionCandidates = DialectIds.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: by the extension, else cb.")
  private @Nullable String dialectId;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The files' encoding. Default: UTF-8 or UTF-16, detected.")
  private String encoding = UTF_8.name();

  @Option(names = "--no-optimize", description = "Turn the optimizer off.")
  private boolean unoptimized;

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      description = "How deep code may nest. Default: ${DEFAULT-VALUE}.")
  private int maxNesting = CompilerLimits.defaults().maxNesting();

  @Option(
      names = "--max-errors",
      paramLabel = "N",
      description = "How many errors to show. Default: ${DEFAULT-VALUE}.")
  private int maxErrors = CompilerLimits.defaults().maxErrors();

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      description = "auto (only on a terminal), always or never.")
  private Color color = Color.AUTO;

  ProgramOptions(Terminal terminal) {
    this.terminal = terminal;
  }

  CbCompiler.Builder compiler() {
    if (maxNesting < 1 || maxErrors < 1) {
      throw new UsageException("--max-nesting and --max-errors must be at least 1");
    }
    return CbCompiler.builder()
        .dialect(dialect())
        .optimize(!unoptimized)
        .compilerLimits(
            CompilerLimits.defaults().withMaxNesting(maxNesting).withMaxErrors(maxErrors));
  }

  List<Source> sources() {
    // Standard input can be read only once.
    if (sources.isEmpty()) {
      sources = files.stream().distinct().map(this::read).toList();
    }
    return sources;
  }

  /** Shows the diagnostics on standard error, and tells whether the compilation succeeded. */
  boolean report(Compilation compilation) {
    boolean colored = color == Color.ALWAYS || (color == Color.AUTO && terminal.showsColor());
    DiagnosticRenderer renderer =
        colored ? DiagnosticRenderer.colored() : DiagnosticRenderer.plain();
    if (!compilation.diagnostics().isEmpty()) {
      terminal.err().println(renderer.render(compilation.diagnostics()));
    }
    if (!compilation.succeeded() && onlyCbPlusTakesIt()) {
      terminal
          .err()
          .println(
              "hint: this is valid Cb+, but was read as strict Cb; add --dialect "
                  + Dialect.CB_PLUS.id()
                  + ", or name the file .cbx");
    }
    return compilation.succeeded();
  }

  /** Tells whether a program that was taken for strict Cb unasked, as .cs is, compiles as Cb+. */
  private boolean onlyCbPlusTakesIt() {
    return dialectId == null
        && dialect().equals(Dialect.CB)
        && !sources().stream().allMatch(source -> source.text().isBlank())
        && compiler()
            .dialect(Dialect.CB_PLUS)
            .build()
            .compileThrough(Phase.CHECK, sources())
            .succeeded();
  }

  static Dialect dialectNamed(String id) {
    String known = String.join(", ", new DialectIds());
    return Dialect.forId(id)
        .orElseThrow(
            () -> new UsageException("unknown dialect '" + id + "'; choose from " + known));
  }

  private Dialect dialect() {
    if (dialectId != null) {
      return dialectNamed(dialectId);
    }
    List<Dialect> implied =
        files.stream().flatMap(file -> Dialect.forFileName(file).stream()).distinct().toList();
    if (implied.size() > 1) {
      throw new UsageException(
          "the files' extensions mean both "
              + implied.get(0).id()
              + " and "
              + implied.get(1).id()
              + "; choose one with --dialect");
    }
    return implied.isEmpty() ? Dialect.CB : implied.get(0);
  }

  private Source read(String file) {
    try {
      return file.equals(STANDARD_INPUT)
          ? Source.decode("<stdin>", terminal.in().readAllBytes(), charset())
          : Source.read(FileNames.pathOf(file, "read"), charset());
    } catch (IOException e) {
      throw new UsageException("cannot read " + file, e);
    }
  }

  private Charset charset() {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new UsageException("unknown encoding '" + encoding + "'; try one such as windows-1252");
    }
  }

  static final class DialectIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Dialect.all().stream().map(Dialect::id).iterator();
    }
  }
}
