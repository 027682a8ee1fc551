package org.cblang.internal.bind;

import java.util.List;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.InitializerEntry;
import org.cblang.ast.NameExpression;
import org.cblang.ast.Statement;
import org.cblang.ast.Subpattern;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.declare.scope.TypeNameListener;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.resolve.Argument;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Hears what the names in a function turn out to mean, as an editor must. It also hears of trials
 * that are thrown away, and of names that the language supplies, such as a collection's {@code
 * Add}.
 */
public interface BindingListener extends TypeNameListener {
  /**
   * Tells whether to bind a statement of a member. Those of a nested function, which may give it
   * its type, always are.
   */
  boolean needs(Statement statement);

  /** An expression is about to be bound, though an error may keep parts of it from that. */
  default void entering(Binder binder, Expression expression) {}

  /** A name has come into scope. It may be defined later. */
  default void declared(Binder binder, Local local) {}

  /** {@code meaning} is null if the name has none. */
  default void name(Binder binder, NameExpression name, @Nullable BoundExpression meaning) {}

  default void member(
      Binder binder, Qualifier qualifier, Identifier name, BoundExpression meaning) {}

  default void namespaceMember(
      Binder binder, String namespace, Identifier name, BoundExpression meaning) {}

  /** The entries between an object's braces are about to be bound. */
  default void initializer(Binder binder, BoundExpression object, List<InitializerEntry> entries) {}

  /** The parts of a property pattern are about to be bound. */
  default void propertyPattern(Binder binder, Type subject, List<Subpattern> parts) {}

  /**
   * A method of a group is about to be chosen. {@code callee} is what stands before the arguments.
   */
  default void call(
      Binder binder, Span span, Span callee, Overloaded group, List<Argument> arguments) {}

  /** One of the accessible constructors is about to be chosen. */
  default void construction(
      Binder binder, Span span, List<MethodInstance> constructors, List<Argument> arguments) {}

  /** The call or construction at a span has found its method. */
  default void chosen(Binder binder, Span span, MethodInstance method) {}
}
