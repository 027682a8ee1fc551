package org.cblang;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.dialect.Definition;
import org.cblang.internal.dialect.Syntax;
import org.cblang.internal.host.Exposure;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.Catalogue;
import org.cblang.internal.registry.Libraries;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.phase.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Collects the parts of a host's own dialect; see {@link Dialect#builder} and {@link
 * Dialect#derive}. Not thread-safe.
 */
public final class DialectBuilder {
  /** What stands on types such as {@code ValueTuple}, {@code Range} and {@code IDisposable}. */
  private static final Set<Feature> NEED_CB_PLUS_LIBRARY =
      EnumSet.of(
          Feature.COLLECTION_EXPRESSIONS,
          Feature.GENERAL_EXPRESSIONS,
          Feature.GENERAL_STATEMENTS,
          Feature.ITERATORS,
          Feature.NULLABLE_TYPES,
          Feature.PATTERNS,
          Feature.RANGES,
          Feature.RECORDS,
          Feature.TUPLES);

  private final String id;
  private final String name;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final Set<Rule> rules = EnumSet.noneOf(Rule.class);
  private final Map<String, String> messages;
  private Exposure additions = Exposure.NONE;
  private List<String> extensions = List.of();
  private String entryMethod;
  private List<String> entryClasses;
  private @Nullable Language superset;
  private Syntax syntax;
  private Environment library;

  DialectBuilder(String id, String name, Definition base) {
    this.id = Objects.requireNonNull(id);
    this.name = Objects.requireNonNull(name);
    features.addAll(base.language().features());
    rules.addAll(base.language().rules());
    messages = new HashMap<>(base.language().messages());
    entryMethod = base.language().entryMethod();
    entryClasses = base.language().entryClasses();
    syntax = base.syntax();
    library = base.library();
  }

  /** Sets the extensions of its files, without the dot. */
  public DialectBuilder extensions(String... extensions) {
    this.extensions = List.of(extensions);
    return this;
  }

  /**
   * Adds syntax. Only the parser of the C# family heeds features. Those that stand on .NET's types,
   * such as {@link Feature#TUPLES} and {@link Feature#PATTERNS}, stay off unless the dialect has
   * the {@linkplain #libraryOf library} of {@link Dialect#CB_PLUS}.
   */
  public DialectBuilder enable(Feature... features) {
    this.features.addAll(List.of(features));
    return this;
  }

  /** Adds departures from C#'s meaning. */
  public DialectBuilder enable(Rule... rules) {
    this.rules.addAll(withImplied(rules));
    return this;
  }

  /** Takes syntax away. */
  public DialectBuilder disable(Feature... features) {
    this.features.removeAll(List.of(features));
    return this;
  }

  /** Goes back to C#'s meaning. */
  public DialectBuilder disable(Rule... rules) {
    this.rules.removeAll(withImplied(rules));
    return this;
  }

  /** In release 1.0 one rule meant both. */
  private static List<Rule> withImplied(Rule... rules) {
    List<Rule> all = new ArrayList<>(List.of(rules));
    if (all.contains(Rule.TOP_LEVEL_STATEMENTS)) {
      all.add(Rule.SEPARATE_FUNCTION_NAMES);
    }
    return all;
  }

  /**
   * Rewords a diagnostic. In the template, {@code {0}} to {@code {9}} stand for the arguments of
   * the stock message, which {@code cb explain} shows.
   *
   * @throws IllegalArgumentException if no diagnostic has the code
   */
  public DialectBuilder message(String code, String template) {
    if (Catalogue.find(code).isEmpty()) {
      throw new IllegalArgumentException("no diagnostic has the code '" + code + "'");
    }
    messages.put(code, Objects.requireNonNull(template));
    return this;
  }

  /**
   * Names the static method that running a program calls; {@code Main} of any class by default.
   *
   * @param classes those that may hold it, best first; none if any may
   */
  public DialectBuilder entryPoint(String method, String... classes) {
    entryMethod = Objects.requireNonNull(method);
    entryClasses = List.of(classes);
    return this;
  }

  /** Sets the dialect that messages point to for what this one lacks. */
  public DialectBuilder superset(Dialect superset) {
    this.superset = superset.definition().language();
    return this;
  }

  /** Sets a thread-safe parser, which itself must keep its trees from growing too deep. */
  public DialectBuilder parser(Parser parser) {
    Objects.requireNonNull(parser);
    syntax = (language, limits) -> parser;
    return this;
  }

  /** Takes the library of another dialect. */
  public DialectBuilder libraryOf(Dialect other) {
    library = other.definition().library();
    return this;
  }

  /** Adds Java types to the library, as {@link CbCompiler.Builder#expose} shows them. */
  public DialectBuilder addToLibrary(Class<?>... types) {
    for (Class<?> type : types) {
      additions = additions.type(type);
    }
    return this;
  }

  /** Adds the public static methods of a Java class to the library, to be called by bare names. */
  public DialectBuilder addFunctionsToLibrary(Class<?> holder) {
    additions = additions.functions(holder);
    return this;
  }

  /** Leaves the library with only what is added to it, and no console. */
  public DialectBuilder withoutStockLibrary() {
    library = Libraries.empty();
    return this;
  }

  /**
   * Returns the dialect.
   *
   * @throws IllegalArgumentException if scripts cannot use a type that was added to the library
   */
  public Dialect build() {
    Set<Feature> usable = EnumSet.copyOf(features);
    if (library.wellKnown(WellKnownType.VALUE_TUPLE) == null) {
      usable.removeAll(NEED_CB_PLUS_LIBRARY);
    }
    Language language =
        new Language(name, usable, rules, messages, entryMethod, entryClasses, superset);
    Definition definition = new Definition(language, syntax, additions.over(library));
    return new Dialect(id, name, extensions, () -> definition);
  }
}
