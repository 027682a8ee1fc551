package org.cblang.internal.model;

/** What a named type is. A host's enums and records are classes. */
public enum TypeKind {
  CLASS,
  INTERFACE,
  STRUCT,
  ENUM,
  DELEGATE
}
