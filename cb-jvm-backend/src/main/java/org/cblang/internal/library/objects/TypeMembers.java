package org.cblang.internal.library.objects;

import java.util.Objects;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code System.Type}: a type's name and identity, and no more of reflection. */
public final class TypeMembers {
  private TypeMembers() {}

  @Signature("string Name { get; }")
  public static String name(Budget budget, RuntimeType type) {
    String name = Costs.made(budget, type.definitionName());
    return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('+')) + 1);
  }

  /** Type arguments are written as by {@code ToString}, where .NET would name their assemblies. */
  @Signature("string FullName { get; }")
  public static String fullName(Budget budget, RuntimeType type) {
    boolean isPlain = type.rank() == 0 && !type.isNullable() && type.argumentCount() == 0;
    return Costs.made(budget, isPlain ? type.definitionName() : type.toString());
  }

  @Signature("string Namespace { get; }")
  public static @Nullable String namespace(Budget budget, RuntimeType type) {
    String name = Costs.made(budget, type.definitionName());
    return name.indexOf('.') < 0 ? null : name.substring(0, name.lastIndexOf('.'));
  }

  @Signature("bool Equals(Type o)")
  public static boolean isEqual(RuntimeType type, @Nullable RuntimeType o) {
    return type.equals(o);
  }

  @Signature("static bool operator ==(Type left, Type right)")
  public static boolean same(@Nullable RuntimeType left, @Nullable RuntimeType right) {
    return Objects.equals(left, right);
  }

  @Signature("static bool operator !=(Type left, Type right)")
  public static boolean different(@Nullable RuntimeType left, @Nullable RuntimeType right) {
    return !same(left, right);
  }
}
