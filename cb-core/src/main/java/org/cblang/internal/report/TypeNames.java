package org.cblang.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.TwinNames;
import org.cblang.internal.model.TypeFacts;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;

/**
 * Names types as a script's author knows them: a host's {@code BigDecimal} is a {@code decimal},
 * unless the host exposed the Java class's own members.
 */
final class TypeNames {
  private TypeNames() {}

  /** Returns a message's arguments so named, unless they would then seem to agree. */
  static Object[] asKnown(Environment environment, Object[] arguments) {
    Object[] known = arguments.clone();
    Set<Type> leaves = new HashSet<>();
    int generic = 0;
    for (int i = 0; i < known.length; i++) {
      if (known[i] instanceof Type type) {
        Type shown = asKnown(environment, type);
        Type plain = TypeFacts.withoutNullable(shown);
        generic +=
            plain instanceof ArrayType
                    || (plain instanceof ClassType named && !named.arguments().isEmpty())
                ? 1
                : 0;
        if (generic > 1
            || (!leaves.add(plain) && !List.of(arguments).subList(0, i).contains(type))) {
          return arguments;
        }
        known[i] = shown;
      }
    }
    return known;
  }

  static Type asKnown(Environment environment, Type type) {
    if (type instanceof ArrayType array) {
      return new ArrayType(asKnown(environment, array.element()), array.size());
    }
    if (!(type instanceof ClassType named)) {
      return type;
    }
    ClassInfo info = (ClassInfo) named.symbol();
    Type twin = info.isHost() ? TwinNames.find(environment, info.fullName()) : null;
    if (twin != null && environment.memberNames(type).isEmpty()) {
      return twin;
    }
    List<Type> arguments = new ArrayList<>();
    for (Type argument : named.arguments()) {
      arguments.add(asKnown(environment, argument));
    }
    return new ClassType(info, arguments);
  }
}
