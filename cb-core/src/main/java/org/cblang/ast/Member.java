package org.cblang.ast;

/** A declaration in a class, or outside any. Immutable, thread-safe and compared by value. */
public sealed interface Member extends Node
    permits ClassDeclaration,
        FieldDeclaration,
        MethodDeclaration,
        ConstructorDeclaration,
        PropertyDeclaration,
        ErrorMember {
  /** Returns which record this is, for a {@code switch}. */
  Kind kind();

  /** One constant for each record. Later releases add more. */
  enum Kind {
    /** {@link ClassDeclaration}. */
    CLASS,
    /** {@link FieldDeclaration}. */
    FIELD,
    /** {@link MethodDeclaration}. */
    METHOD,
    /** {@link ConstructorDeclaration}. */
    CONSTRUCTOR,
    /** {@link PropertyDeclaration}. */
    PROPERTY,
    /** {@link ErrorMember}. */
    ERROR
  }
}
