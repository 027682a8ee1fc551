package org.cblang.internal.runtime.types;

import java.util.ArrayList;
import java.util.List;

/** The head of a type's C# declaration, as a library class's signature or a program gives it. */
final class TypeHead {
  /** The full .NET name, such as {@code Shop.Outer`1+Inner}. */
  final String name;

  final List<String> parameterNames = new ArrayList<>();

  /** One sign for each type parameter: '+' for {@code out}, '-' for {@code in}, or else '='. */
  final String variances;

  final boolean isStruct;
  final boolean isFlags;

  /** What follows the colon, which for an enum is the keyword of its underlying type. */
  final String bases;

  TypeHead(String declaration) {
    String head = before(before(declaration, " where "), "(");
    int colon = head.indexOf(" : ");
    bases = colon < 0 ? "" : head.substring(colon + " : ".length());
    head = before(head, " : ");
    isStruct = head.startsWith("struct ") || head.contains(" struct ");
    isFlags = head.startsWith("[Flags]");
    StringBuilder fullName = new StringBuilder();
    StringBuilder signs = new StringBuilder();
    for (int at = nameStart(head); at < head.length(); at++) {
      if (head.charAt(at) == '<') {
        int end = head.indexOf('>', at);
        fullName.append('`').append(readParameters(head.substring(at + 1, end), signs));
        at = end;
      } else {
        fullName.append(head.startsWith(">.", at - 1) ? '+' : head.charAt(at));
      }
    }
    name = fullName.toString();
    variances = signs.toString();
  }

  private int readParameters(String list, StringBuilder signs) {
    String[] parameters = list.split(",", -1);
    for (String written : parameters) {
      String parameter = written.trim();
      signs.append(parameter.startsWith("out ") ? '+' : parameter.startsWith("in ") ? '-' : '=');
      parameterNames.add(parameter.substring(parameter.indexOf(' ') + 1));
    }
    return parameters.length;
  }

  private static int nameStart(String head) {
    boolean inBrackets = false;
    for (int at = head.length() - 1; at >= 0; at--) {
      char c = head.charAt(at);
      if (c == ' ' && !inBrackets) {
        return at + 1;
      }
      inBrackets = c == '>' || (inBrackets && c != '<');
    }
    return 0;
  }

  private static String before(String text, String mark) {
    int at = text.indexOf(mark);
    return at < 0 ? text : text.substring(0, at);
  }
}
