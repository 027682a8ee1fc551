package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;

/**
 * The calls of the library that C# finds ambiguous or resolves otherwise, but that release 1.0
 * compiled.
 */
final class ReleaseOneCalls {
  private ReleaseOneCalls() {}

  /**
   * {@code Math.Max('a', 'b')} is a {@code ushort} in C#, but was an {@code int} in release 1.0.
   */
  static boolean isMathOnChars(Candidate candidate, List<Argument> arguments) {
    for (Argument argument : arguments) {
      if (argument.value().type() != BuiltinType.CHAR) {
        return false;
      }
    }
    return candidate.method().method().owner() instanceof ClassType owner
        && owner.symbol().fullName().equals("System.Math");
  }

  /**
   * {@code list.Sort(null)} is ambiguous in C#, but compiled in release 1.0, whose library had one
   * overload of that shape. So did a few calls on text, and a dictionary's constructor.
   */
  static boolean tookNullFirst(Candidate candidate, List<Argument> arguments) {
    MethodInfo method = candidate.method().method();
    boolean isLibrary =
        method.owner() == BuiltinType.STRING
            || (method.owner() instanceof ClassType owner
                && owner.symbol().fullName().startsWith("System."));
    if (method.linkage() == null || !isLibrary) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).value().type() == BuiltinType.NULL) {
        Type target = candidate.targets().get(i);
        return switch (method.name()) {
          case "Sort" ->
              arguments.size() == 1
                  && target instanceof ClassType c
                  && c.symbol().name().equals("IComparer");
          case "Split" -> arguments.size() == 3 && target instanceof ArrayType;
          case "Append", "Insert" -> target == BuiltinType.STRING;
          case "Format", "AppendFormat" -> i == 0 && target == BuiltinType.STRING;
          default ->
              method.isConstructor()
                  && arguments.size() == 1
                  && target instanceof ClassType c
                  && c.symbol().name().equals("IDictionary");
        };
      }
    }
    return false;
  }

  /**
   * {@code Math.Max('a', 1)} and {@code Math.Round(1, mode)} are ambiguous in C#, but compiled in
   * release 1.0, whose library had no {@code ushort}, and no modes for {@code decimal}. Returns the
   * candidates that it had; none for any other call.
   */
  static List<Candidate> withoutNewNumbers(List<Candidate> applicable, List<Argument> arguments) {
    boolean hasChar = false;
    boolean hasMode = false;
    for (Argument argument : arguments) {
      hasChar |= argument.value().type() == BuiltinType.CHAR;
      hasMode |= TypeFacts.enumUnderlying(argument.value().type()) != null;
    }
    List<Candidate> classic = new ArrayList<>();
    for (Candidate candidate : applicable) {
      List<Type> targets = candidate.targets();
      if (candidate.method().method().linkage() == null
          || !(targets.contains(BuiltinType.UINT16)
              || targets.contains(BuiltinType.UINT32)
              || targets.contains(BuiltinType.UINT64)
              || (hasMode && targets.contains(BuiltinType.DECIMAL)))) {
        classic.add(candidate);
      }
    }
    return hasChar || hasMode ? classic : List.of();
  }
}
