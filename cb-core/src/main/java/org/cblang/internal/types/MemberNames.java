package org.cblang.internal.types;

import java.util.ArrayList;
import java.util.List;

/** How the names of Java's members are spelled in scripts. */
public final class MemberNames {
  private MemberNames() {}

  /**
   * Returns the names of the methods and accessors that may implement a Java method, C#'s spelling
   * first.
   */
  public static List<String> implementing(String name) {
    String capitalized = capitalize(name);
    List<String> names =
        new ArrayList<>(List.of(capitalized, name, "@" + name, "get_" + capitalized));
    if (name.startsWith("get") || name.startsWith("set")) {
      names.add(name.substring(0, 3) + "_" + name.substring(3));
    } else if (name.startsWith("is")) {
      names.add("get_" + name.substring(2));
    }
    return names;
  }

  public static String capitalize(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Tells whether a script could spell a name that a host supplies. */
  public static boolean isIdentifier(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_' && !(i == 0 ? Character.isLetter(c) : Character.isLetterOrDigit(c))) {
        return false;
      }
    }
    return !name.isEmpty();
  }
}
