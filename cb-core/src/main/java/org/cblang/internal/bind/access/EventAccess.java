package org.cblang.internal.bind.access;

import java.util.Set;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Qualifier;
import org.cblang.internal.bind.TargetTypedExpression;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.model.EventInfo;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Access;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** An event, which outside its class can only be added to and removed from (standard, 15.8). */
public final class EventAccess extends TargetTypedExpression {
  private final Qualifier qualifier;
  private final EventInfo event;
  private final Type owner;

  EventAccess(Binder binder, Span span, Qualifier qualifier, EventInfo event, Type owner) {
    super(binder, span, "event");
    this.qualifier = qualifier;
    this.event = event;
    this.owner = owner;
  }

  public FoundMember member() {
    return new FoundMember(event, owner);
  }

  /** Inside its class, a field-like event is its field. */
  BoundExpression orItsField() {
    FieldInfo field = event.backingField();
    return field != null
            && Access.allows(Set.of(Modifier.PRIVATE), event.owner(), binder.owner(), null)
        ? new BoundField(
            span, Substitution.asMemberOf(owner, field.type()), receiver(), owner, field)
        : node();
  }

  /** Binds {@code +=} or {@code -=}. */
  public BoundExpression change(Span whole, boolean adds, BoundExpression handler) {
    MethodInstance accessor = new MethodInstance(adds ? event.adder() : event.remover(), owner);
    accessor =
        qualifier.isBase()
            ? binder.resolver.lookup.implementationIn(qualifier.type(), accessor)
            : accessor;
    if (qualifier.isBase() && accessor.method().is(Modifier.ABSTRACT)) {
      return Binder.failed(
          whole, binder.error(TypeProblem.ABSTRACT_BASE_CALL, span, event), handler);
    }
    BoundExpression converted = new Converter(binder).coerce(handler, accessor.parameterType(0));
    return new BoundCall(
        whole,
        BuiltinType.VOID,
        receiver(),
        accessor,
        BoundArgument.listOf(converted),
        qualifier.isBase());
  }

  private @Nullable BoundExpression receiver() {
    return event.isStatic() ? null : qualifier.object();
  }

  @Override
  public boolean convertsTo(Type target) {
    return false;
  }

  @Override
  public BoundExpression convertTo(Type target) {
    return withoutTarget();
  }

  @Override
  public BoundExpression withoutTarget() {
    return binder.error(CallProblem.EVENT_USE, span, event);
  }
}
