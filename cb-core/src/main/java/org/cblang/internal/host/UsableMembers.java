package org.cblang.internal.host;

import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.cblang.internal.host.Environment.Absence;
import org.cblang.internal.types.PropertySymbol;
import org.cblang.internal.types.Types;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds the members that a script may use on a type, and explains those that it may not. */
final class UsableMembers {
  private final Library library;
  private final HostScope host;

  UsableMembers(Library library, HostScope host) {
    this.library = library;
    this.host = host;
  }

  List<MemberSymbol> members(Type owner, String name) {
    if (owner instanceof BuiltinType) {
      return added(owner, name);
    }
    if (!(owner instanceof ClassType named && named.symbol() instanceof JavaClass symbol)) {
      return List.of();
    }
    if (name.equals(MethodSymbol.CONSTRUCTOR)) {
      return own(symbol, name);
    }
    List<MemberSymbol> found = new ArrayList<>();
    Set<List<Type>> signatures = new HashSet<>();
    MemberSymbol value = null;
    for (ClassType ancestor : ancestors(symbol)) {
      List<MemberSymbol> candidates = new ArrayList<>(added(ClassType.of(ancestor.symbol()), name));
      candidates.addAll(own((JavaClass) ancestor.symbol(), name));
      for (MemberSymbol member : candidates) {
        if (member instanceof MethodSymbol method) {
          if (signatures.add(parameters(ancestor, method))) {
            found.add(method);
          }
        } else {
          value = value == null ? member : withSetterOf(member, value);
        }
      }
    }
    if (value != null) {
      found.add(0, value);
    }
    return found;
  }

  /** Makes a collection's read-only indexer writable, once the host has exposed its setter. */
  private static MemberSymbol withSetterOf(MemberSymbol later, MemberSymbol first) {
    return first instanceof PropertySymbol reader
            && later instanceof PropertySymbol writer
            && reader.setter() == null
            && reader.owner().equals(writer.owner())
        ? new PropertySymbol(reader.name(), reader.getter(), writer.setter())
        : first;
  }

  private static List<Type> parameters(ClassType ancestor, MethodSymbol method) {
    List<Type> parameters = new ArrayList<>();
    for (Type parameter : method.parameterTypes()) {
      parameters.add(Types.asMemberOf(ancestor, parameter));
    }
    return MemberTable.erase(parameters);
  }

  /** A library class has .NET's members only, whichever Java interfaces it implements. */
  private List<ClassType> ancestors(JavaClass symbol) {
    if (!isLibrary(symbol)) {
      return Types.withSupertypes(symbol.selfType());
    }
    List<ClassType> chain = new ArrayList<>();
    for (ClassType type = symbol.selfType(); type != null; type = Types.superclass(type)) {
      chain.add(type);
    }
    return chain;
  }

  private boolean isLibrary(JavaClass symbol) {
    return library.owns(symbol.javaClass());
  }

  private List<MemberSymbol> own(JavaClass symbol, String name) {
    return isLibrary(symbol) ? symbol.members().find(name) : host.members(symbol, name);
  }

  private List<MemberSymbol> added(Type erased, String name) {
    MemberTable table = library.addedMembers(erased);
    return table == null ? List.of() : table.find(name);
  }

  Collection<String> names(Type owner) {
    Set<String> names = new TreeSet<>();
    if (owner instanceof ClassType named && named.symbol() instanceof JavaClass symbol) {
      for (ClassType ancestor : ancestors(symbol)) {
        JavaClass declaring = (JavaClass) ancestor.symbol();
        if (isLibrary(declaring) || host.isExposed(declaring.javaClass())) {
          names.addAll(declaring.members().names());
        }
        addNames(ClassType.of(declaring), names);
      }
    } else if (owner instanceof BuiltinType) {
      addNames(owner, names);
    }
    names.removeIf(name -> members(owner, name).isEmpty());
    return names;
  }

  private void addNames(Type erased, Set<String> names) {
    MemberTable table = library.addedMembers(erased);
    if (table != null) {
      names.addAll(table.names());
    }
  }

  @Nullable Absence absence(Type owner, String name) {
    if (!(owner instanceof ClassType named && named.symbol() instanceof JavaClass symbol)
        || isLibrary(symbol)) {
      Library.Gaps gaps = library.gaps();
      return gaps == null ? null : gaps.ofMember(owner, name);
    }
    List<Member> hidden = symbol.members().javaMembers(name);
    if (!hidden.isEmpty()) {
      return new Absence(true, howToExpose(symbol.javaClass(), hidden.get(0)));
    }
    for (String forbidden : HostMembers.FORBIDDEN) {
      if (forbidden.equalsIgnoreCase(name) || forbidden.equals("get" + name)) {
        return new Absence(true, "no host can expose '" + forbidden + "'");
      }
    }
    return null;
  }

  private String howToExpose(Class<?> javaClass, Member member) {
    String literal =
        Objects.requireNonNullElse(javaClass.getCanonicalName(), javaClass.getName()) + ".class";
    if (!host.isExposed(javaClass)) {
      return "the host must add expose(" + literal + ")";
    }
    String name = member instanceof Constructor ? Exposure.CONSTRUCTORS : member.getName();
    return "the host must add exposeMembers(" + literal + ", \"" + name + "\")";
  }
}
