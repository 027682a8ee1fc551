package org.cblang.internal.resolve;

import java.util.Set;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Supertypes;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Who may use what (standard, 7.5). */
public final class Access {
  private Access() {}

  /**
   * Tells whether code in {@code from} may use a declaration of {@code owner}.
   *
   * @param through the type of the object whose member is used; null if there is none
   */
  public static boolean allows(
      Set<Modifier> modifiers, Type owner, @Nullable ProgramClass from, @Nullable Type through) {
    boolean isProtected =
        modifiers.contains(Modifier.PROTECTED) && !modifiers.contains(Modifier.INTERNAL);
    if (!isProtected && !modifiers.contains(Modifier.PRIVATE)) {
      return true;
    }
    for (ProgramClass around = from; around != null; around = around.outer()) {
      if (around.equals(ClassInfo.of(owner))
          || (isProtected
              && Supertypes.derives(around.selfType(), owner)
              && (through == null || Supertypes.derives(through, around.selfType())))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the modifier that keeps others out. */
  public static Modifier barrier(Set<Modifier> modifiers) {
    return modifiers.contains(Modifier.PRIVATE) && !modifiers.contains(Modifier.PROTECTED)
        ? Modifier.PRIVATE
        : Modifier.PROTECTED;
  }
}
