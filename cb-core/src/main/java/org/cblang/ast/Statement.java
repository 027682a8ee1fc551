package org.cblang.ast;

/** A statement. Immutable, thread-safe and compared by value. */
public sealed interface Statement extends Node
    permits BlockStatement,
        EmptyStatement,
        LocalStatement,
        FunctionStatement,
        ExpressionStatement,
        IfStatement,
        WhileStatement,
        DoStatement,
        ForStatement,
        ForeachStatement,
        SwitchStatement,
        BreakStatement,
        ContinueStatement,
        ReturnStatement,
        ResultStatement,
        ThrowStatement,
        TryStatement,
        ErrorStatement,
        ForeachDeconstructionStatement,
        UsingStatement,
        GotoStatement,
        LabeledStatement,
        YieldStatement,
        CheckedStatement {
  /** Returns which record this is, for a {@code switch}. */
  Kind kind();

  /** One constant for each record. Later releases add more. */
  enum Kind {
    /** {@link BlockStatement}. */
    BLOCK,
    /** {@link EmptyStatement}. */
    EMPTY,
    /** {@link LocalStatement}. */
    LOCAL,
    /** {@link FunctionStatement}. */
    FUNCTION,
    /** {@link ExpressionStatement}. */
    EXPRESSION,
    /** {@link IfStatement}. */
    IF,
    /** {@link WhileStatement}. */
    WHILE,
    /** {@link DoStatement}. */
    DO,
    /** {@link ForStatement}. */
    FOR,
    /** {@link ForeachStatement}. */
    FOREACH,
    /** {@link SwitchStatement}. */
    SWITCH,
    /** {@link BreakStatement}. */
    BREAK,
    /** {@link ContinueStatement}. */
    CONTINUE,
    /** {@link ReturnStatement}. */
    RETURN,
    /** {@link ResultStatement}. */
    RESULT,
    /** {@link ThrowStatement}. */
    THROW,
    /** {@link TryStatement}. */
    TRY,
    /** {@link ErrorStatement}. */
    ERROR,
    /** {@link ForeachDeconstructionStatement}. */
    FOREACH_DECONSTRUCTION,
    /** {@link UsingStatement}. */
    USING,
    /** {@link GotoStatement}. */
    GOTO,
    /** {@link LabeledStatement}. */
    LABELED,
    /** {@link YieldStatement}. */
    YIELD,
    /** {@link CheckedStatement}. */
    CHECKED
  }
}
