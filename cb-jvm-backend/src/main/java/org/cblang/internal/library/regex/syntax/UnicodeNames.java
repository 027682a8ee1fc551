package org.cblang.internal.library.regex.syntax;

import org.cblang.internal.runtime.Budget;

/** The names of categories and blocks in <code>\p{...}</code>. */
final class UnicodeNames {
  /** Two letters for each answer of {@link Character#getType}, which has no 17. */
  private static final String CATEGORIES =
      "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

  /** Every block starts and ends at a multiple of this. */
  private static final int BLOCK_ALIGNMENT = 16;

  private UnicodeNames() {}

  /** Adds what a name stands for, or all else, and returns whether it is known. */
  static boolean add(Budget budget, CharSet.Builder set, String name, boolean outside) {
    int categories = 0;
    for (int type = 0; 2 * type < CATEGORIES.length(); type++) {
      if ((name.length() == 1 || name.length() == 2)
          && name.charAt(0) != '-'
          && CATEGORIES.startsWith(name, 2 * type)) {
        categories |= 1 << type;
      }
    }
    if (categories != 0) {
      set.addCategories(categories, outside);
      return true;
    }
    String ends = name.startsWith("Is") ? block(budget, name.substring("Is".length())) : "";
    set.addRanges(ends, outside);
    return !ends.isEmpty();
  }

  /** Returns the first and last character of a block; nothing if there is none of that name. */
  private static String block(Budget budget, String name) {
    if (name.isEmpty() || !Character.isUpperCase(name.charAt(0)) || name.contains("_")) {
      return "";
    }
    Character.UnicodeBlock block;
    try {
      block = Character.UnicodeBlock.forName(name.equals("PrivateUse") ? "PrivateUseArea" : name);
    } catch (IllegalArgumentException unknown) {
      return "";
    }
    budget.steps(Character.MAX_VALUE / BLOCK_ALIGNMENT);
    int first = -1;
    int last = -1;
    for (int c = 0; c < Character.MAX_VALUE; c += BLOCK_ALIGNMENT) {
      if (block.equals(Character.UnicodeBlock.of(c))) {
        first = first < 0 ? c : first;
        last = c + BLOCK_ALIGNMENT - 1;
      }
    }
    return first < 0 ? "" : new String(new char[] {(char) first, (char) last});
  }
}
