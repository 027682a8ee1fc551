package org.cblang.internal.model;

/** The library's types that the language itself speaks of. */
public enum WellKnownType {
  VALUE_TYPE("System.ValueType", 0),
  ENUM("System.Enum", 0),
  ARRAY("System.Array", 0),
  DELEGATE("System.Delegate", 0),
  MULTICAST_DELEGATE("System.MulticastDelegate", 0),
  NULLABLE("System.Nullable", 1),
  /** Stands for the tuples of every arity. */
  VALUE_TUPLE("System.ValueTuple", 2),
  TYPE("System.Type", 0),
  EXCEPTION("System.Exception", 0),
  ATTRIBUTE("System.Attribute", 0),
  DISPOSABLE("System.IDisposable", 0),
  EQUATABLE("System.IEquatable", 1),
  INDEX("System.Index", 0),
  RANGE("System.Range", 0),
  ENUMERABLE("System.Collections.IEnumerable", 0),
  ENUMERATOR("System.Collections.IEnumerator", 0),
  GENERIC_ENUMERABLE("System.Collections.Generic.IEnumerable", 1),
  GENERIC_ENUMERATOR("System.Collections.Generic.IEnumerator", 1),
  GENERIC_COLLECTION("System.Collections.Generic.ICollection", 1),
  GENERIC_LIST("System.Collections.Generic.IList", 1),
  READ_ONLY_COLLECTION("System.Collections.Generic.IReadOnlyCollection", 1),
  READ_ONLY_LIST("System.Collections.Generic.IReadOnlyList", 1),
  LIST("System.Collections.Generic.List", 1),
  READ_ONLY_WRAPPER("System.Collections.ObjectModel.ReadOnlyCollection", 1);

  private final String fullName;
  private final int arity;

  WellKnownType(String fullName, int arity) {
    this.fullName = fullName;
    this.arity = arity;
  }

  public String fullName() {
    return fullName;
  }

  public int arity() {
    return arity;
  }
}
