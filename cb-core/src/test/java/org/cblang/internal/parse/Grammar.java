package org.cblang.internal.parse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cblang.ast.CompilationUnit;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.internal.language.Language;
import org.cblang.internal.parse.cflat.CFlatParser;
import org.cblang.internal.parse.csharp.CSharpParser;
import org.cblang.internal.parse.cslang.CSlangParser;
import org.cblang.language.Feature;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.Parser;
import org.cblang.source.Source;

/** The three parsers, as the tests run them. */
enum Grammar {
  /** The C# family with every feature that C# itself has. */
  CSHARP,
  /** The same without the modern syntax. */
  CLASSIC,
  CFLAT,
  CSLANG;

  /** A parse's tree and diagnostics. */
  record Result(CompilationUnit unit, List<Diagnostic> diagnostics) {
    static Result of(Parser parser, Source source) {
      List<Diagnostic> diagnostics = new ArrayList<>();
      return new Result(parser.parse(source, diagnostics::add), diagnostics);
    }

    List<String> messages() {
      return diagnostics.stream().map(Diagnostic::message).toList();
    }

    List<Integer> lines() {
      return diagnostics.stream().map(found -> found.span().line()).sorted().toList();
    }
  }

  static Set<Feature> csharpFeatures() {
    return EnumSet.complementOf(
        EnumSet.of(
            Feature.NESTED_COMMENTS,
            Feature.CAPITALIZED_OBJECT,
            Feature.GLOBAL_FUNCTIONS,
            Feature.SEMICOLON_AFTER_MEMBER,
            Feature.TRAILING_ARRAY_SIZE));
  }

  static Set<Feature> classicFeatures() {
    Set<Feature> features = csharpFeatures();
    features.removeAll(Language.MODERN_SYNTAX);
    return features;
  }

  Parser parser(CompilerLimits limits) {
    return switch (this) {
      case CSHARP -> new CSharpParser(Language.of("Full", csharpFeatures(), Set.of()), limits);
      case CLASSIC -> new CSharpParser(Language.of("Classic", classicFeatures(), Set.of()), limits);
      case CFLAT -> new CFlatParser(Language.of("C Flat", Set.of(), Set.of()), limits);
      case CSLANG -> new CSlangParser(Language.of("CSlang", Set.of(), Set.of()), limits);
    };
  }

  Result parse(String text) {
    return Result.of(parser(CompilerLimits.defaults()), Source.of("test", text));
  }

  /** Returns this grammar's tour, a program with all its syntax, or the tree that it gives. */
  String tour(String extension) throws IOException {
    try (InputStream in =
        Grammar.class.getResourceAsStream(name().toLowerCase(Locale.ROOT) + extension)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }
}
