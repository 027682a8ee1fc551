package org.cblang.internal.dialect;

import java.util.List;
import java.util.function.Supplier;

/**
 * The six dialects. Listing them is cheap: each is built when its definition is first asked for.
 */
public enum StockDialect implements Supplier<Definition> {
  CB("cb", "Cb", "cb", "cs"),
  CB_PLUS("cbplus", "Cb+", "cbx"),
  BC_SHARP("bcsharp", "BC#", "bcs"),
  BEMOL("bemol", "C-bemol", "bemol"),
  C_FLAT("cflat", "C Flat", "cf"),
  CSLANG("cslang", "CSlang", "csl");

  private final String id;
  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes it immutable.
  private final List<String> extensions;

  StockDialect(String id, String title, String... extensions) {
    this.id = id;
    this.title = title;
    this.extensions = List.of(extensions);
  }

  public String id() {
    return id;
  }

  /** Returns what messages call the dialect. */
  public String title() {
    return title;
  }

  public List<String> extensions() {
    return extensions;
  }

  @Override
  public Definition get() {
    return switch (this) {
      case CB -> Cb.DEFINITION;
      case CB_PLUS -> CbPlus.definition();
      case BC_SHARP -> BcSharp.DEFINITION;
      case BEMOL -> Bemol.DEFINITION;
      case C_FLAT -> CFlat.DEFINITION;
      case CSLANG -> CSlang.DEFINITION;
    };
  }
}
