package org.cblang.differential;

import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.cblang.Dialect;

/**
 * Makes a valid, terminating program from a seed. This class lays out a random hierarchy of the
 * classes K0 to K3, whose methods overload, hide and override each other; the grammars supply the
 * code. Programs end because loops are counted and a method calls only those of a lower rank.
 */
final class Generator {
  private static final ListMultimap<String, String> CB = Grammar.read("cb.grammar");
  private static final ListMultimap<String, String> CB_PLUS =
      Grammar.read("cb.grammar", "cbplus.grammar", "library.grammar");
  private static final int CLASSES = 4;
  private static final int RANKS = 2;

  private record Signature(int rank, String parameterType) {}

  /** A class's parent, or -1, and the signatures that its subclasses may override. */
  private record Layout(int parent, Set<Signature> overridable) {}

  private final boolean plus;
  private final SplittableRandom random;
  private final Expander expander;
  private final List<Layout> classes = new ArrayList<>();

  private Generator(boolean plus, long seed) {
    this.plus = plus;
    this.random = new SplittableRandom(seed);
    this.expander = new Expander(plus ? CB_PLUS : CB, random);
  }

  /** Every fourth seed gives a Cb program and the others Cb+, which has far more to cover. */
  static Program generate(long seed) {
    boolean plus = seed % 4 != 0;
    return new Program(
        "Seed" + seed, plus ? Dialect.CB_PLUS : Dialect.CB, new Generator(plus, seed).program());
  }

  private String program() {
    for (int index = 0; index < CLASSES; index++) {
      classes.add(new Layout(index == 0 ? -1 : random.nextInt(index), new HashSet<>()));
      for (int type = index; type >= 0; type = classes.get(type).parent()) {
        expander.add("new.K" + type, "new K" + index + "()");
      }
    }
    expander.add(plus ? "plus" : "strict", "");
    StringBuilder text = new StringBuilder(Grammar.resource(plus ? "prelude.cbx" : "prelude.cb"));
    for (int index = 0; index < CLASSES; index++) {
      text.append(declaration(index));
    }
    return text.append(expander.expand("`program`\n")).toString();
  }

  private String declaration(int index) {
    Layout layout = classes.get(index);
    List<String> bases = new ArrayList<>();
    Set<Signature> signatures = new LinkedHashSet<>();
    if (index == 0) {
      // With these in the root, every call has an applicable method.
      for (int rank = 0; rank < RANKS; rank++) {
        signatures.add(new Signature(rank, "object"));
        signatures.add(new Signature(rank, "int"));
      }
    } else {
      bases.add("K" + layout.parent());
      layout.overridable().addAll(classes.get(layout.parent()).overridable());
    }
    // Further down, Mono maps a re-implemented interface past the members that hide the root's.
    if (plus && (index == 0 || (layout.parent() == 0 && random.nextBoolean()))) {
      bases.add("IRanked");
    }
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      signatures.add(new Signature(random.nextInt(RANKS), expander.expand("`parameter.type`")));
    }
    String context = "`+class K" + index + "``+" + (index == 0 ? "root" : "derived") + "`";
    StringBuilder text = new StringBuilder("class K" + index);
    text.append(bases.isEmpty() ? "" : " : " + String.join(", ", bases));
    text.append(expander.expand(context + " {\n  `fields`\n"));
    for (Signature signature : signatures) {
      text.append(expander.expand(context + method(signature, layout.overridable())));
    }
    return text.append("}\n").toString();
  }

  private String method(Signature signature, Set<Signature> overridable) {
    String modifiers = "virtual";
    if (overridable.contains(signature) && random.nextInt(4) != 0) {
      modifiers = plus && random.nextInt(5) == 0 ? "sealed override" : "override";
    } else if (plus && random.nextInt(4) == 0) {
      modifiers = "new";
    }
    if (modifiers.equals("virtual") || modifiers.equals("override")) {
      overridable.add(signature);
    } else {
      overridable.remove(signature);
    }
    return "  public %1$s `+parameter %2$s``+%2$s.var p``method%3$d`\n"
        .formatted(modifiers, signature.parameterType(), signature.rank());
  }
}
