package org.cblang.internal.model;

import java.util.Locale;
import org.cblang.source.Span;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A parameter of a method, indexer or delegate. */
public final class ParameterInfo {
  /**
   * What the caller supplies for an omitted argument, by the attributes named {@code Caller...}.
   */
  public enum CallerInfo {
    MEMBER_NAME,
    FILE_PATH,
    LINE_NUMBER,
    ARGUMENT_EXPRESSION
  }

  private final String name;
  private final Type type;
  private final RefKind refKind;
  private final boolean isParams;
  private final boolean isOptional;
  private final @Nullable Span place;
  private @Nullable Constant defaultValue;
  private @Nullable CallerInfo callerInfo;
  private String callerArgument = "";

  public ParameterInfo(String name, Type type) {
    this(name, type, RefKind.NONE, false, false, null);
  }

  public ParameterInfo(
      String name,
      Type type,
      RefKind refKind,
      boolean isParams,
      boolean isOptional,
      @Nullable Span place) {
    this.name = name;
    this.type = type;
    this.refKind = refKind;
    this.isParams = isParams;
    this.isOptional = isOptional;
    this.place = place;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public RefKind refKind() {
    return refKind;
  }

  public boolean isParams() {
    return isParams;
  }

  public boolean isOptional() {
    return isOptional;
  }

  public @Nullable Span place() {
    return place;
  }

  /** Returns what converts to an omitted argument; null for the type's default. */
  public @Nullable Constant defaultValue() {
    return defaultValue;
  }

  public void setDefaultValue(Constant defaultValue) {
    this.defaultValue = defaultValue;
  }

  public @Nullable CallerInfo callerInfo() {
    return callerInfo;
  }

  /**
   * Returns the name of the parameter whose text {@link CallerInfo#ARGUMENT_EXPRESSION} asks for.
   */
  public String callerArgument() {
    return callerArgument;
  }

  public void setCallerInfo(CallerInfo callerInfo, String callerArgument) {
    this.callerInfo = callerInfo;
    this.callerArgument = callerArgument;
  }

  /** Returns the type as a signature shows it, such as {@code out int}. */
  @Override
  public String toString() {
    return refKind == RefKind.NONE
        ? type.toString()
        : refKind.name().toLowerCase(Locale.ROOT) + " " + type;
  }
}
