package org.cblang.ast;

/** A type as the source writes it. Immutable, thread-safe and compared by value. */
public sealed interface TypeName extends Node
    permits BuiltinTypeName,
        ClassTypeName,
        ArrayTypeName,
        NullableTypeName,
        TupleTypeName,
        OmittedTypeName {
  /** Returns which record this is, for a {@code switch}. */
  Kind kind();

  /** One constant for each record. Later releases add more. */
  enum Kind {
    /** {@link BuiltinTypeName}. */
    BUILTIN,
    /** {@link ClassTypeName}. */
    CLASS,
    /** {@link ArrayTypeName}. */
    ARRAY,
    /** {@link NullableTypeName}. */
    NULLABLE,
    /** {@link TupleTypeName}. */
    TUPLE,
    /** {@link OmittedTypeName}. */
    OMITTED
  }
}
