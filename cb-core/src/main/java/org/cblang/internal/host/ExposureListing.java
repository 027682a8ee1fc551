package org.cblang.internal.host;

import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isStatic;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.GlobalSymbol;
import org.cblang.symbol.Type;

/** Lists what a host exposed, in Java's own words, for a reviewer to read and a test to pin. */
final class ExposureListing {
  private final Set<String> lines = new TreeSet<>();

  private ExposureListing() {}

  static List<String> of(JavaEnvironment environment) {
    ExposureListing listing = new ExposureListing();
    HostScope scope = environment.host();
    for (String name : scope.typeNames()) {
      if (scope.type(name) instanceof ClassType type) {
        listing.lines.add(nameOf(type) + ": named " + name);
      }
    }
    for (GlobalSymbol global : scope.globals.values()) {
      String kind = scope.callables.containsKey(global) ? "function " : "object ";
      listing.lines.add(nameOf(global.type()) + ": " + kind + global.name());
    }
    for (Class<?> javaClass : scope.exposedClasses()) {
      for (Member member : environment.library().types().symbol(javaClass).javaMembers().all()) {
        if (scope.allows(javaClass, member)) {
          listing.add(javaClass, member, scope.isReadOnly(javaClass));
        }
      }
    }
    for (JavaClass holder : scope.functionHolders) {
      for (Member member : holder.javaMembers().all()) {
        if (member instanceof Method && isStatic(member.getModifiers())) {
          listing.add(holder.javaClass(), member, false);
        }
      }
    }
    return List.copyOf(listing.lines);
  }

  private static String nameOf(Type type) {
    Class<?> javaClass = Types.javaClass(type);
    return javaClass == null ? type.toString() : javaClass.getTypeName();
  }

  private void add(Class<?> owner, Member member, boolean isReadOnly) {
    String text;
    if (member instanceof Field field) {
      text =
          field.getName()
              + (isReadOnly || isFinal(field.getModifiers()) ? " { get; }" : " { get; set; }");
    } else {
      StringJoiner signature =
          new StringJoiner(
              ", ",
              (member instanceof Method ? member.getName() : Exposure.CONSTRUCTORS) + "(",
              ")");
      for (Class<?> parameter : ((Executable) member).getParameterTypes()) {
        signature.add(parameter.getTypeName());
      }
      text = signature.toString();
    }
    lines.add(
        owner.getTypeName() + ": " + (isStatic(member.getModifiers()) ? "static " : "") + text);
  }
}
