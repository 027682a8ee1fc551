package org.cblang;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cblang.internal.dialect.Definition;
import org.cblang.internal.dialect.Grammar;
import org.cblang.internal.dialect.StockDialect;
import org.cblang.internal.language.Language;
import org.cblang.phase.Checker;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.Parser;

/**
 * A language: its syntax, its semantic rules and its library. A host uses one of the constants, or
 * defines its own with {@link #builder} or {@link #derive}. Immutable and thread-safe; dialects are
 * compared by identity.
 */
public final class Dialect {
  /** Strict Cb, a small subset of C# 2.0: {@code cb}, in {@code .cb} and {@code .cs} files. */
  public static final Dialect CB = new Dialect(StockDialect.CB);

  /**
   * Cb+, the safe and synchronous part of C# 12, for hooks and snippets: {@code cbplus}, in {@code
   * .cbx} files.
   */
  public static final Dialect CB_PLUS = new Dialect(StockDialect.CB_PLUS);

  /** BC#: {@code bcsharp}, in {@code .bcs} files. */
  public static final Dialect BC_SHARP = new Dialect(StockDialect.BC_SHARP);

  /** C-bemol: {@code bemol}, in {@code .bemol} files. */
  public static final Dialect BEMOL = new Dialect(StockDialect.BEMOL);

  /** C Flat: {@code cflat}, in {@code .cf} files. */
  public static final Dialect C_FLAT = new Dialect(StockDialect.C_FLAT);

  /** CSlang: {@code cslang}, in {@code .csl} files. */
  public static final Dialect CSLANG = new Dialect(StockDialect.CSLANG);

  private static final List<Dialect> ALL = List.of(CB, CB_PLUS, BC_SHARP, BEMOL, C_FLAT, CSLANG);

  private final String id;
  private final String name;
  private final List<String> extensions;
  private final Supplier<Definition> definition;

  private Dialect(StockDialect stock) {
    this(stock.id(), stock.title(), stock.extensions(), stock);
  }

  Dialect(String id, String name, List<String> extensions, Supplier<Definition> definition) {
    this.id = id;
    this.name = name;
    this.extensions = extensions;
    this.definition = definition;
  }

  /** Returns the constants of this class. Later releases may add more. */
  public static List<Dialect> all() {
    return ALL;
  }

  /** Finds one of {@link #all} by its {@link #id}. */
  public static Optional<Dialect> forId(String id) {
    for (Dialect dialect : ALL) {
      if (dialect.id.equals(id)) {
        return Optional.of(dialect);
      }
    }
    return Optional.empty();
  }

  /** Finds one of {@link #all} by the extension of a file's name, in any letter case. */
  public static Optional<Dialect> forFileName(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String extension = dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    for (Dialect dialect : ALL) {
      if (dialect.extensions.contains(extension)) {
        return Optional.of(dialect);
      }
    }
    return Optional.empty();
  }

  /**
   * Starts a dialect with the parser of the C# family, no optional syntax, C#'s rules, and the
   * library of {@link #CB}.
   *
   * @param name what messages call it
   */
  public static DialectBuilder builder(String id, String name) {
    Language bare = Language.of(name, Set.of(), Set.of());
    return new DialectBuilder(
        id, name, new Definition(bare, Grammar.C_SHARP, CB.definition().library()));
  }

  /**
   * Starts a dialect that is like this one, but has no extensions and points to no superset.
   *
   * @param name what messages call it
   */
  public DialectBuilder derive(String id, String name) {
    return new DialectBuilder(id, name, definition());
  }

  /** Returns the short name, which for the constants also names a {@code javax.script} engine. */
  public String id() {
    return id;
  }

  /** Returns what messages call this dialect. */
  public String name() {
    return name;
  }

  /** Returns the extensions of its files, without the dot, the usual one first. */
  public List<String> extensions() {
    return extensions;
  }

  /** Returns the parser, with the default limits, to call alone or to wrap. */
  public Parser parser() {
    return parser(CompilerLimits.defaults());
  }

  /** Returns the parser. It runs on its caller's stack, which must fit the limits. */
  public Parser parser(CompilerLimits limits) {
    return definition().parser(limits);
  }

  /**
   * Returns the checker, with the default limits, to call alone or to wrap. Inside a {@link
   * CbCompiler} it sees what that compiler exposes.
   */
  public Checker checker() {
    return checker(CompilerLimits.defaults());
  }

  /** Returns the checker. It runs on its caller's stack, which must fit the limits. */
  public Checker checker(CompilerLimits limits) {
    return definition().checker(limits);
  }

  Definition definition() {
    return definition.get();
  }

  @Override
  public String toString() {
    return name;
  }
}
