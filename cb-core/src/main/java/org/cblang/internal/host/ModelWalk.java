package org.cblang.internal.host;

import static java.lang.reflect.Modifier.isStatic;

import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.BaseStream;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TwinNames;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.ClassType;

/** Finds the classes of a host's model, and the members through which scripts may read each. */
final class ModelWalk {
  /** The JDK's types whose contents a script reads without any exposure. */
  private static final List<Class<?>> CONTAINERS =
      List.of(
          Iterable.class,
          Map.class,
          Map.Entry.class,
          Optional.class,
          Iterator.class,
          BaseStream.class);

  private final Library library;
  private final HostScope scope;
  private final Set<Type> seen = new HashSet<>();
  private final Deque<Type> pending = new ArrayDeque<>();

  private ModelWalk(Library library, HostScope scope) {
    this.library = library;
    this.scope = scope;
  }

  /**
   * Describes in a scope all that its roots lead to, given the members that its host has chosen.
   */
  static void fill(Library library, HostScope scope) {
    ModelWalk walk = new ModelWalk(library, scope);
    scope.readable.clear();
    scope.modelTypes.clear();
    walk.pending.addAll(scope.modelRoots);
    while (!walk.pending.isEmpty()) {
      Type next = walk.pending.remove();
      if (walk.seen.add(next)) {
        try {
          walk.visit(next);
        } catch (LinkageError | TypeNotPresentException incomplete) {
          // What needs an absent class stays closed, and a script that uses it is told why.
        }
      }
    }
  }

  /**
   * Tells whether a class may lead further: the JDK's do not, nor do loaders and threads of the
   * host's.
   */
  static boolean isData(Class<?> javaClass) {
    return !isJdk(javaClass)
        && !ClassLoader.class.isAssignableFrom(javaClass)
        && !Thread.class.isAssignableFrom(javaClass);
  }

  /** Tells whether scripts read the values of a class, though it may be the JDK's. */
  static boolean isReadable(Class<?> javaClass) {
    return isData(javaClass) || javaClass.isEnum() || isContainer(javaClass) || isValue(javaClass);
  }

  /** These have .NET's members, and their own stay closed. */
  private static boolean isValue(Class<?> javaClass) {
    return javaClass == Optional.class || TwinNames.twinOf(javaClass.getName()) != null;
  }

  private static boolean isJdk(Class<?> javaClass) {
    String module = javaClass.getModule().getName();
    return module != null && (module.startsWith("java.") || module.startsWith("jdk."));
  }

  private static boolean isContainer(Class<?> javaClass) {
    for (Class<?> container : CONTAINERS) {
      if (container.isAssignableFrom(javaClass)) {
        return true;
      }
    }
    return false;
  }

  private void visit(Type type) {
    if (type instanceof Class<?> plain) {
      visitClass(plain);
    } else if (type instanceof ParameterizedType generic) {
      pending.add(generic.getRawType());
      visitArguments(generic);
    } else if (type instanceof GenericArrayType array) {
      pending.add(array.getGenericComponentType());
    } else if (type instanceof WildcardType wildcard) {
      Collections.addAll(pending, wildcard.getUpperBounds());
    } else {
      Collections.addAll(pending, ((TypeVariable<?>) type).getBounds());
    }
  }

  /** The {@code T} of a {@code Class<T>} or a {@code Supplier<T>} is out of a script's reach. */
  private void visitArguments(ParameterizedType generic) {
    if (isReadable(JavaTypes.rawClass(generic))) {
      Collections.addAll(pending, generic.getActualTypeArguments());
    }
  }

  private void visitClass(Class<?> javaClass) {
    if (javaClass.isArray()) {
      pending.add(javaClass.getComponentType());
    } else if (isValue(javaClass)) {
      name(javaClass);
    } else if (Exposure.obstacle(javaClass) != null) {
      pending.add(Exposure.visibleType(javaClass));
    } else if ((isData(javaClass) || javaClass.isEnum()) && !library.loader().owns(javaClass)) {
      name(javaClass);
      open(javaClass);
      visitContents(javaClass);
      if (javaClass.isSealed()) {
        Collections.addAll(pending, javaClass.getPermittedSubclasses());
      }
    }
  }

  /** A class that extends a collection has its elements, though no getter names them. */
  private void visitContents(Class<?> javaClass) {
    List<Type> parents = new ArrayList<>(List.of(javaClass.getGenericInterfaces()));
    if (javaClass.getGenericSuperclass() != null) {
      parents.add(javaClass.getGenericSuperclass());
    }
    for (Type parent : parents) {
      Class<?> raw = JavaTypes.rawClass(parent);
      if (isContainer(raw)) {
        if (parent instanceof ParameterizedType generic) {
          visitArguments(generic);
        }
        visitContents(raw);
      }
    }
  }

  private void open(Class<?> javaClass) {
    Set<Member> readers = new HashSet<>();
    for (Member member : library.types().symbol(javaClass).javaMembers().readers()) {
      if (isOfModel(member) && !scope.isWithheld(javaClass, member)) {
        readers.add(member);
      }
    }
    scope.readable.put(javaClass, readers);
    for (Member member : readers) {
      // A constant is no part of an object, and may well be a logger or a registry.
      if (!isStatic(member.getModifiers())) {
        Type type =
            member instanceof Method getter
                ? getter.getGenericReturnType()
                : ((Field) member).getGenericType();
        pending.add(type);
        visitInherited(javaClass, member.getDeclaringClass(), type);
      }
    }
  }

  private static boolean isOfModel(Member member) {
    Class<?> declaring = member.getDeclaringClass();
    if (member instanceof Field field) {
      return field.isEnumConstant() || !isJdk(declaring);
    }
    return !isStatic(member.getModifiers())
        && (!isJdk(declaring) || member.getName().equals("getMessage"));
  }

  /** Follows what a class makes of the type variables in the type of an inherited member. */
  private void visitInherited(Class<?> heir, Class<?> declaring, Type type) {
    if (heir != declaring && !(type instanceof Class<?>)) {
      JavaTypes types = library.types();
      ClassType ancestor = Supertypes.as(types.symbol(heir).selfType(), types.symbol(declaring));
      if (ancestor != null) {
        visitSeen(Substitution.asMemberOf(ancestor, types.typeOf(type)));
      }
    }
  }

  private void visitSeen(org.cblang.symbol.Type type) {
    org.cblang.symbol.Type read = Substitution.upperBound(type);
    if (read instanceof ArrayType array) {
      visitSeen(array.element());
    } else if (read instanceof ClassType named
        && named.symbol() instanceof JavaClass symbol
        && isReadable(symbol.javaClass())) {
      pending.add(symbol.javaClass());
      for (org.cblang.symbol.Type argument : named.arguments()) {
        visitSeen(argument);
      }
    }
  }

  /** {@code DayOfWeek} and {@code BigInteger} stay the library's, to which the JDK's convert. */
  private void name(Class<?> javaClass) {
    String name = javaClass.getSimpleName();
    if (!isJdk(javaClass) || !library.names().hasTypeNamed(name)) {
      scope.addModelType(name, ClassType.of(library.types().symbol(javaClass)));
    }
  }
}
