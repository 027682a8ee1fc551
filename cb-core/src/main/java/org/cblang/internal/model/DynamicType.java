package org.cblang.internal.model;

import java.util.List;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;

/**
 * {@code dynamic}: an {@code object} whose maps, lists, numbers and strings are told apart when it
 * runs. In a Java signature, this class stands for it.
 */
public final class DynamicType extends IntrinsicClass {
  public static final String NAME = "dynamic";
  public static final ClassType TYPE = ClassType.of(new DynamicType());

  private DynamicType() {
    super(NAME, List.of());
  }

  public static boolean is(Type type) {
    return type instanceof ClassType named && named.symbol() instanceof DynamicType;
  }
}
