package org.cblang.internal.declare.parts;

import java.util.List;
import org.cblang.internal.model.TypeKind;
import org.jspecify.annotations.Nullable;

/** What an attribute stands on (standard, 22.3). */
public enum AttributeTarget {
  ASSEMBLY("Assembly", "assembly"),
  MODULE("Module", "module"),
  CLASS("Class", "type"),
  STRUCT("Struct", "type"),
  INTERFACE("Interface", "type"),
  ENUM("Enum", "type"),
  DELEGATE("Delegate", "type"),
  CONSTRUCTOR("Constructor", "method"),
  METHOD("Method", "method"),
  PROPERTY("Property", "property"),
  FIELD("Field", "field"),
  EVENT("Event", "event"),
  PARAMETER("Parameter", "param"),
  RETURN_VALUE("ReturnValue", "return"),
  TYPE_PARAMETER("GenericParameter", "typevar");

  /** Its name in {@code AttributeTargets}. */
  final String usageName;

  private final String word;

  AttributeTarget(String usageName, String word) {
    this.usageName = usageName;
    this.word = word;
  }

  public static AttributeTarget of(TypeKind kind) {
    return valueOf(kind.name());
  }

  /** Returns where an attribute goes that has a word before its colon; null if nowhere. */
  @Nullable AttributeTarget redirect(String written) {
    if (word.equals(written)) {
      return this;
    }
    for (AttributeTarget other :
        List.of(MODULE, METHOD, PROPERTY, FIELD, PARAMETER, RETURN_VALUE)) {
      if (other.word.equals(written)) {
        return other;
      }
    }
    return null;
  }
}
