package org.cblang.editor;

/** What a word stands for. Later releases may add kinds. */
public enum SymbolKind {
  /** A parameter's name, before an argument. */
  NAMED_ARGUMENT,
  /** A local variable, or an object that the host named. */
  VARIABLE,
  /** A parameter. */
  PARAMETER,
  /** A property. */
  PROPERTY,
  /** A field. */
  FIELD,
  /** A named constant. */
  CONSTANT,
  /** One of an enum's values. */
  ENUM_MEMBER,
  /** An event. */
  EVENT,
  /** A method, constructor or function. */
  METHOD,
  /** An extension method. */
  EXTENSION_METHOD,
  /** A keyword. */
  KEYWORD,
  /** A type parameter. */
  TYPE_PARAMETER,
  /** A class or a record. */
  CLASS,
  /** A struct. */
  STRUCT,
  /** An interface. */
  INTERFACE,
  /** An enum. */
  ENUM,
  /** A delegate type. */
  DELEGATE,
  /** A namespace. */
  NAMESPACE,
  /** A label, after {@code goto}. */
  LABEL
}
