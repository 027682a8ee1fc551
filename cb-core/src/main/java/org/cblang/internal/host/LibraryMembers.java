package org.cblang.internal.host;

import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.host.declarations.ClassFile;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The members that the library declares for one type, by name. A name's members are described when
 * first asked for, since a script uses few of them. Thread-safe.
 */
final class LibraryMembers {
  /**
   * A Java class that holds some members of a type.
   *
   * @param takesReceiver whether its static methods without a signature are instance members
   * @param names those of all its members, between spaces; null if it must be read to know them
   */
  record Holder(String className, boolean takesReceiver, @Nullable String names) {}

  private static final int SYNTHETIC = 0x1000;

  private final Library library;
  private final Type owner;
  private final List<Holder> holders;

  /** Whether names that start in lower case are members, rather than Java's own business. */
  private final boolean anyCase;

  private final IdentityHashMap<Holder, Map<String, List<LibraryMember>>> indexes =
      new IdentityHashMap<>();
  private final Map<String, List<MemberInfo>> described = new ConcurrentHashMap<>();

  LibraryMembers(Library library, Type owner, List<Holder> holders, boolean anyCase) {
    this.library = library;
    this.owner = owner;
    this.holders = holders;
    this.anyCase = anyCase;
  }

  Set<String> names() {
    Set<String> names = new TreeSet<>();
    for (Holder holder : holders) {
      names.addAll(index(holder).keySet());
    }
    if (TypeFacts.is(owner, TypeKind.DELEGATE)) {
      names.add(MethodInfo.INVOKE);
    }
    return names;
  }

  Set<String> extensionNames() {
    Set<String> names = new TreeSet<>();
    for (Holder holder : holders) {
      for (Map.Entry<String, List<LibraryMember>> named : index(holder).entrySet()) {
        for (LibraryMember member : named.getValue()) {
          if (member.signature() != null && member.signature().contains("(this ")) {
            names.add(named.getKey());
          }
        }
      }
    }
    return names;
  }

  List<MemberInfo> find(String name) {
    List<MemberInfo> known = described.get(name);
    if (known != null) {
      return known;
    }
    List<MemberInfo> made = describe(name);
    // A script may ask for any number of missing names, which must not pile up here.
    return made.isEmpty()
        ? made
        : Objects.requireNonNullElse(described.putIfAbsent(name, made), made);
  }

  private List<MemberInfo> describe(String name) {
    List<LibraryMember> declarations = new ArrayList<>();
    for (Holder holder : holders) {
      if (holder.names() == null || holder.names().contains(" " + name + " ")) {
        declarations.addAll(index(holder).getOrDefault(name, List.of()));
      }
    }
    if (name.equals(MethodInfo.INVOKE) && TypeFacts.is(owner, TypeKind.DELEGATE)) {
      declarations.add(invoke((LibraryClass) ((ClassType) owner).symbol()));
    }
    if (declarations.isEmpty()) {
      return List.of();
    }
    List<MemberInfo> members = new ArrayList<>();
    for (LibraryMember declaration : declarations) {
      try {
        MemberInfo member = new LibrarySignature(library, owner, name, declaration).describe();
        if (member != null) {
          UsableMembers.add(members, member);
        }
      } catch (DeclaredTypes.MissingType missing) {
        library.noteOmission(declaration.signature() + " needs " + missing.getMessage());
      }
    }
    return List.copyOf(members);
  }

  private LibraryMember invoke(LibraryClass delegate) {
    for (ClassFile.Member method : library.loader().classFile(delegate.javaClass()).members()) {
      if (method.name().equals("invoke")) {
        return new LibraryMember(
            delegate.javaClass(), method, delegate.invokeDeclaration(), false, Map.of());
      }
    }
    throw new IllegalStateException(delegate + " extends no class of delegates");
  }

  private synchronized Map<String, List<LibraryMember>> index(Holder holder) {
    Map<String, List<LibraryMember>> index = indexes.get(holder);
    if (index == null) {
      index = new HashMap<>();
      for (LibraryMember member : declarations(holder)) {
        String name = member.name();
        if (holder.names() != null
            && !holder.names().contains(" " + name + " ")
            && !name.equals(MethodInfo.CONSTRUCTOR)) {
          library.noteOmission(holder.className() + " is not registered for " + name);
        }
        List<LibraryMember> named = index.get(name);
        if (named == null) {
          named = new ArrayList<>(2);
          index.put(name, named);
        }
        named.add(member);
      }
      indexes.put(holder, index);
    }
    return index;
  }

  /** A Java superclass that is no type of the library lends its members to its subclasses. */
  private List<LibraryMember> declarations(Holder holder) {
    List<LibraryMember> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Class<?> start = library.loader().load(holder.className());
    Map<java.lang.reflect.Type, Type> variables = Map.of();
    for (Class<?> current = start; ; current = current.getSuperclass()) {
      for (ClassFile.Member member : library.loader().classFile(current).members()) {
        if (isVisible(current, member, start.isAssignableFrom(current))
            && seen.add(member.name() + member.descriptor())) {
          List<String> signatures = member.signatures();
          for (int i = 0; i < Math.max(signatures.size(), 1); i++) {
            String signature = signatures.isEmpty() ? null : signatures.get(i);
            found.add(
                new LibraryMember(current, member, signature, holder.takesReceiver(), variables));
          }
        }
      }
      Class<?> parent = current.getSuperclass();
      if (parent == null || !library.names().lendsMembers(parent)) {
        return found;
      }
      variables = library.types().bind(current.getGenericSuperclass(), variables);
    }
  }

  private boolean isVisible(Class<?> holder, ClassFile.Member member, boolean isOwn) {
    int flags = member.flags();
    boolean isConstructor = member.name().equals("<init>");
    if ((flags & SYNTHETIC) != 0 || (isConstructor && !isOwn)) {
      return false;
    }
    if (!member.signatures().isEmpty()) {
      return true;
    }
    if (isConstructor) {
      // Those of enums, delegates and adapted types serve Java's subclasses.
      return (isPublic(flags) || isProtected(flags))
          && !library.loader().isFoundation(holder)
          && (TypeFacts.is(owner, TypeKind.CLASS) || TypeFacts.is(owner, TypeKind.STRUCT));
    }
    String name = member.name();
    boolean hasDotNetName =
        Character.isUpperCase(name.charAt(0))
            || name.startsWith(LibraryMember.GET)
            || name.startsWith(LibraryMember.SET)
            || name.startsWith(Operator.METHOD_PREFIX);
    return isPublic(flags)
        && (hasDotNetName || anyCase)
        && !(member.isField() && (isJavaConstant(name) || library.loader().isFoundation(holder)));
  }

  /** Tells {@code DEFAULT} and {@code MIN_VALUE} from .NET's {@code PI} and {@code UTF8}. */
  private static boolean isJavaConstant(String name) {
    return (name.length() > "ASCII".length() || name.contains("_"))
        && name.equals(name.toUpperCase(Locale.ROOT));
  }
}
