package org.cblang.internal.host;

import static java.lang.reflect.Modifier.isPublic;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.cblang.internal.host.MemberTable.Role;
import org.cblang.internal.types.PropertySymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;

/** Reads the members of library classes, which carry their .NET names. */
final class LibraryMembers {
  /** The name of the static methods that stand for the constructors of a built-in type. */
  static final String FACTORY = "create";

  private LibraryMembers() {}

  /** Returns what a class declares. Its lower-case methods serve Java's interfaces. */
  static MemberTable ofClass(JavaTypes types, JavaClass symbol) {
    MemberTable table = new MemberTable();
    Signatures signatures = new Signatures(types, ClassType.of(symbol));
    Class<?> javaClass = symbol.javaClass();
    addConstructors(table, javaClass, signatures);
    if (symbol.modifiers().contains(Modifier.STATIC) || javaClass.isEnum()) {
      addStatics(table, javaClass, signatures);
      return table;
    }
    for (Method method : javaClass.getDeclaredMethods()) {
      if (isVisible(method)
          && (Character.isUpperCase(method.getName().charAt(0)) || isAccessor(method))) {
        add(table, method, signatures, false);
      }
    }
    return table;
  }

  static void addConstructors(MemberTable table, Class<?> javaClass, Signatures signatures) {
    for (Constructor<?> constructor : javaClass.getConstructors()) {
      table.add(MethodSymbol.CONSTRUCTOR, Role.METHOD, constructor, signatures, false);
    }
  }

  static void addStatics(MemberTable table, Class<?> holder, Signatures signatures) {
    for (Method method : holder.getDeclaredMethods()) {
      if (isVisible(method) && !holder.isEnum()) {
        add(table, method, signatures, false);
      }
    }
    for (Field field : holder.getFields()) {
      table.add(field.getName(), Role.FIELD, field, signatures, false);
    }
  }

  /** Adds the holder's static methods whose receiver, their first parameter, is the owner. */
  static void addStandIns(MemberTable table, Class<?> holder, JavaTypes types, Type owner) {
    Signatures signatures = new Signatures(types, owner);
    for (Method method : holder.getDeclaredMethods()) {
      Class<?>[] parameters = method.getParameterTypes();
      if (isVisible(method)
          && types.typeOf(parameters[Signatures.firstVisible(types, parameters)]).equals(owner)) {
        add(table, method, signatures, true);
      }
    }
  }

  private static boolean isVisible(Method method) {
    return isPublic(method.getModifiers()) && !method.isSynthetic();
  }

  private static boolean isAccessor(Method method) {
    return PropertySymbol.nameIn(method.getName()) != null;
  }

  private static void add(
      MemberTable table, Method method, Signatures signatures, boolean standIn) {
    String name = method.getName();
    Role role = Role.METHOD;
    String property = PropertySymbol.nameIn(name);
    if (property != null) {
      role = name.startsWith(PropertySymbol.GET) ? Role.GETTER : Role.SETTER;
      name = property.equals("Item") ? PropertySymbol.INDEXER : property;
    } else if (name.equals(FACTORY)) {
      name = MethodSymbol.CONSTRUCTOR;
    } else if (name.startsWith("$")) {
      // Java has no '@' in its names.
      name = "@" + name.substring(1);
    }
    table.add(name, role, method, signatures, standIn);
  }
}
