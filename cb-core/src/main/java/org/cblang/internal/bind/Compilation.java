package org.cblang.internal.bind;

import java.util.List;
import org.cblang.ast.Expression;
import org.cblang.ast.Statement;
import org.cblang.ast.SwitchStatement;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.SourceExpressions;
import org.cblang.internal.declare.Declarations;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.resolve.Resolver;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** What binding knows of the whole program. */
public interface Compilation {
  Resolver resolver();

  Declarations declarations();

  /** Returns null unless an editor is at work. */
  @Nullable BindingListener listener();

  /** Returns null unless calls are to be explained. */
  @Nullable SourceExpressions sourceExpressions();

  /** Returns the value of a {@code const} field or an enum's member, working it out if need be. */
  BoundExpression constant(Span use, FieldInfo field);

  int maxNesting();

  /**
   * Returns the field that keeps a primary constructor's parameter for members; null if there is no
   * such parameter.
   */
  @Nullable FieldInfo capturedParameter(ProgramClass type, String name);

  /** Binds any kind of expression. The result may still wait for a target type. */
  BoundExpression bind(Binder binder, Expression expression, boolean isUsed);

  /** Binds statements in the binder's own scope. */
  void bind(Binder binder, List<Statement> statements, List<BoundStatement> out);

  BoundStatement bindSwitch(Binder binder, SwitchStatement statement);

  /**
   * Returns a value, or an error after reporting that its type has grown too large to work with.
   */
  BoundExpression bounded(Binder binder, BoundExpression value);
}
