package org.cblang.internal.model;

import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** An event (standard, 15.8). */
public final class EventInfo extends MemberInfo {
  private final MethodInfo adder;
  private final MethodInfo remover;
  private final @Nullable FieldInfo backingField;

  public EventInfo(
      String name,
      MethodInfo adder,
      MethodInfo remover,
      @Nullable FieldInfo backingField,
      @Nullable Span place) {
    super(adder.owner(), name, adder.modifiers(), place);
    this.adder = adder;
    this.remover = remover;
    this.backingField = backingField;
  }

  @Override
  public Type type() {
    return adder.parameterTypes().get(0);
  }

  @Override
  public boolean overrides() {
    return adder.overrides();
  }

  public MethodInfo adder() {
    return adder;
  }

  public MethodInfo remover() {
    return remover;
  }

  /** Returns the field of a field-like event. */
  public @Nullable FieldInfo backingField() {
    return backingField;
  }
}
