package org.cblang.internal.host;

import java.util.List;
import org.cblang.internal.model.ClassInfo;
import org.cblang.symbol.ClassType;
import org.jspecify.annotations.Nullable;

/** The symbol of a Java class. Supertypes are found on first use, since they may mention it. */
abstract class JavaClass extends ClassInfo {
  /** The direct supertypes. */
  record Parents(@Nullable ClassType superclass, List<ClassType> interfaces) {}

  final Library library;
  private final String fullName;
  private final String name;
  private final Object tableLock = new Object();
  private @Nullable HostMemberTable javaMembers;

  // A race computes equal values twice, which is harmless.
  private volatile @Nullable Parents parents;

  JavaClass(Library library, String fullName) {
    this.library = library;
    this.fullName = fullName;
    name = fullName.substring(Math.max(fullName.lastIndexOf('.'), fullName.lastIndexOf('+')) + 1);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String fullName() {
    return fullName;
  }

  @Override
  public abstract Class<?> javaClass();

  @Override
  public final @Nullable ClassType superclass() {
    return parents().superclass();
  }

  @Override
  public final List<ClassType> interfaces() {
    return parents().interfaces();
  }

  private Parents parents() {
    Parents known = parents;
    if (known == null) {
      parents = known = findParents();
    }
    return known;
  }

  abstract Parents findParents();

  /** Tells whether a host may expose the members of {@link #javaClass}. */
  abstract boolean isExposable();

  /** Returns all public members of {@link #javaClass}, exposed or not. */
  final HostMemberTable javaMembers() {
    synchronized (tableLock) {
      if (javaMembers == null) {
        javaMembers = HostMembers.of(library.types(), this);
      }
      return javaMembers;
    }
  }
}
