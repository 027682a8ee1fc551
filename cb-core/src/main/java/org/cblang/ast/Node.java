package org.cblang.ast;

import org.cblang.source.Span;

/** A node of the syntax tree. Immutable, thread-safe and compared by value. */
public sealed interface Node
    permits Member,
        TypeName,
        Statement,
        Expression,
        CompilationUnit,
        UsingDirective,
        Identifier,
        Parameter,
        Declarator,
        Accessor,
        ConstructorInitializer,
        Operation,
        IfBranch,
        SwitchSection,
        SwitchLabel,
        CatchClause,
        InterpolationPart,
        InitializerEntry,
        Pattern,
        QueryClause,
        EnumMember,
        Attribute,
        TypeParameter,
        ConstraintClause,
        Constraint,
        TupleElement,
        Designation,
        SwitchArm,
        Ordering,
        Subpattern {
  /** Returns the place in the source. */
  Span span();
}
