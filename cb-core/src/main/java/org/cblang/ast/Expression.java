package org.cblang.ast;

/** An expression. Immutable, thread-safe and compared by value. */
public sealed interface Expression extends Node
    permits LiteralExpression,
        InterpolatedExpression,
        NameExpression,
        TypeExpression,
        ThisExpression,
        BaseExpression,
        ParenthesizedExpression,
        MemberExpression,
        IndexExpression,
        CallExpression,
        NewObjectExpression,
        NewArrayExpression,
        ArrayLiteralExpression,
        UnaryExpression,
        BinaryExpression,
        AssignmentExpression,
        ConditionalExpression,
        CastExpression,
        IsExpression,
        AsExpression,
        ErrorExpression,
        ArgumentExpression,
        DeclarationExpression,
        TupleExpression,
        LambdaExpression,
        ConditionalAccessExpression,
        ConditionalReceiverExpression,
        ThrowExpression,
        DefaultExpression,
        TypeofExpression,
        SizeofExpression,
        CheckedExpression,
        CollectionExpression,
        SpreadExpression,
        RangeExpression,
        AnonymousObjectExpression,
        InitializerExpression,
        WithExpression,
        IsPatternExpression,
        PatternExpression,
        SwitchExpression,
        QueryExpression {
  /** Returns which record this is, for a {@code switch}. */
  Kind kind();

  /** One constant for each record. Later releases add more. */
  enum Kind {
    /** {@link LiteralExpression}. */
    LITERAL,
    /** {@link InterpolatedExpression}. */
    INTERPOLATED,
    /** {@link NameExpression}. */
    NAME,
    /** {@link TypeExpression}. */
    TYPE,
    /** {@link ThisExpression}. */
    THIS,
    /** {@link BaseExpression}. */
    BASE,
    /** {@link ParenthesizedExpression}. */
    PARENTHESIZED,
    /** {@link MemberExpression}. */
    MEMBER,
    /** {@link IndexExpression}. */
    INDEX,
    /** {@link CallExpression}. */
    CALL,
    /** {@link NewObjectExpression}. */
    NEW_OBJECT,
    /** {@link NewArrayExpression}. */
    NEW_ARRAY,
    /** {@link ArrayLiteralExpression}. */
    ARRAY_LITERAL,
    /** {@link UnaryExpression}. */
    UNARY,
    /** {@link BinaryExpression}. */
    BINARY,
    /** {@link AssignmentExpression}. */
    ASSIGNMENT,
    /** {@link ConditionalExpression}. */
    CONDITIONAL,
    /** {@link CastExpression}. */
    CAST,
    /** {@link IsExpression}. */
    IS,
    /** {@link AsExpression}. */
    AS,
    /** {@link ErrorExpression}. */
    ERROR,
    /** {@link ArgumentExpression}. */
    ARGUMENT,
    /** {@link DeclarationExpression}. */
    DECLARATION,
    /** {@link TupleExpression}. */
    TUPLE,
    /** {@link LambdaExpression}. */
    LAMBDA,
    /** {@link ConditionalAccessExpression}. */
    CONDITIONAL_ACCESS,
    /** {@link ConditionalReceiverExpression}. */
    CONDITIONAL_RECEIVER,
    /** {@link ThrowExpression}. */
    THROW,
    /** {@link DefaultExpression}. */
    DEFAULT,
    /** {@link TypeofExpression}. */
    TYPEOF,
    /** {@link SizeofExpression}. */
    SIZEOF,
    /** {@link CheckedExpression}. */
    CHECKED,
    /** {@link CollectionExpression}. */
    COLLECTION,
    /** {@link SpreadExpression}. */
    SPREAD,
    /** {@link RangeExpression}. */
    RANGE,
    /** {@link AnonymousObjectExpression}. */
    ANONYMOUS_OBJECT,
    /** {@link InitializerExpression}. */
    INITIALIZER,
    /** {@link WithExpression}. */
    WITH,
    /** {@link IsPatternExpression}. */
    IS_PATTERN,
    /** {@link PatternExpression}. */
    PATTERN,
    /** {@link SwitchExpression}. */
    SWITCH,
    /** {@link QueryExpression}. */
    QUERY
  }
}
