package org.cblang.internal.runtime.faults;

import org.cblang.internal.exception.Details;
import org.cblang.internal.runtime.names.ClassNames;

/** The words for types in a fault, from no more than their Java or .NET names. */
public final class TypeWords {
  /** Each keyword after .NET's name and those of its Java forms. */
  private static final String KEYWORDS =
      " Boolean Z =bool Char Character C =char SByte java.lang.Byte =sbyte Byte B =byte"
          + " Int16 Short S =short UInt16 =ushort Int32 Integer I =int UInt32 =uint"
          + " Int64 Long J =long UInt64 =ulong Single Float F =float Double D =double"
          + " Decimal =decimal String =string Object =object ";

  private TypeWords() {}

  public static String failedCast(String from, String to) {
    String subject = withArticle(from);
    return "A" + subject.substring(1) + " cannot be cast to '" + to + "'";
  }

  public static String withArticle(String type) {
    return ("AEIOaeio".indexOf(type.charAt(0)) >= 0 ? "an '" : "a '") + type + "'";
  }

  /** Takes a Java class's name, which is all that the JVM's messages have. */
  public static String ofClass(String javaName) {
    if (javaName.startsWith("[")) {
      String element = javaName.substring(1);
      return (element.startsWith("L")
              ? ofClass(element.substring(1, element.length() - 1))
              : element.startsWith("[") ? ofClass(element) : keywordOr(element))
          + "[]";
    }
    if (javaName.startsWith(ClassNames.PACKAGE)) {
      String name = lastPart(ClassNames.scriptName(javaName));
      return name.isEmpty() ? "object" : Details.brief(name);
    }
    String simple = lastPart(javaName);
    if (ClassNames.isSupport(javaName)) {
      return keywordOr(simple.startsWith("Cb") ? simple.substring("Cb".length()) : simple);
    }
    return javaName.startsWith("java.lang.")
        ? keywordOr(simple.equals("Byte") ? javaName : simple)
        : simple;
  }

  public static String lastPart(String name) {
    String dotted = name.replace('+', '.').replace('$', '.');
    return dotted.substring(dotted.lastIndexOf('.') + 1);
  }

  /** Returns the keyword for a type of {@code System}, or else its name. */
  public static String keywordOr(String name) {
    int at = KEYWORDS.indexOf(" " + name + " ");
    int keyword = KEYWORDS.indexOf('=', at) + 1;
    return at < 0 ? name : KEYWORDS.substring(keyword, KEYWORDS.indexOf(' ', keyword));
  }
}
