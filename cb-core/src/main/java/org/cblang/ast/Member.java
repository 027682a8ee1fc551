package org.cblang.ast;

/** A declaration in a class, or outside any. Immutable, thread-safe and compared by value. */
public sealed interface Member extends Node
    permits ClassDeclaration,
        FieldDeclaration,
        MethodDeclaration,
        ConstructorDeclaration,
        PropertyDeclaration,
        ErrorMember,
        NamespaceDeclaration,
        EnumDeclaration,
        DelegateDeclaration,
        EventDeclaration,
        OperatorDeclaration {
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
    ERROR,
    /** {@link NamespaceDeclaration}. */
    NAMESPACE,
    /** {@link EnumDeclaration}. */
    ENUM,
    /** {@link DelegateDeclaration}. */
    DELEGATE,
    /** {@link EventDeclaration}. */
    EVENT,
    /** {@link OperatorDeclaration}. */
    OPERATOR
  }
}
