package org.cblang.internal.model;

import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A field, a named constant or a member of an enum. */
public final class FieldInfo extends MemberInfo {
  private final Type type;
  private final @Nullable FieldSymbol linkage;
  private @Nullable Constant constant;

  /** Makes a field of the program. */
  public FieldInfo(
      Type owner, String name, Set<Modifier> modifiers, Type type, @Nullable Span place) {
    super(owner, name, modifiers, place);
    this.type = type;
    this.linkage = null;
  }

  /** Makes a library's or host's field, which the IR knows as {@code linkage}. */
  public FieldInfo(
      Type owner,
      String name,
      Set<Modifier> modifiers,
      Type type,
      FieldSymbol linkage,
      @Nullable Constant constant) {
    super(owner, name, modifiers, null);
    this.type = type;
    this.linkage = linkage;
    this.constant = constant;
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public boolean overrides() {
    return false;
  }

  /** Returns null for a field of the program. */
  public @Nullable FieldSymbol linkage() {
    return linkage;
  }

  /** Returns the value of a {@code CONST} field; null for one of the program until it is bound. */
  public @Nullable Constant constant() {
    return constant;
  }

  public void setConstant(Constant constant) {
    this.constant = constant;
  }
}
