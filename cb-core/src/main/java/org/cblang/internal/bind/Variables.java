package org.cblang.internal.bind;

import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundElement;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundGlobal;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.hint.AssignmentHints;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.HostProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Wildcards;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;

/** Decides what can be assigned, or passed by reference (standard, chapter 9). */
public final class Variables {
  private final Binder binder;

  public Variables(Binder binder) {
    this.binder = binder;
  }

  /**
   * Returns what an assignment to the expression at {@code span} writes; an error after reporting
   * that it cannot.
   */
  public BoundExpression assignable(Span span, BoundExpression named) {
    return assignable(span, named, false);
  }

  /** In an object initializer, an {@code init} accessor may be called too. */
  public BoundExpression assignable(Span span, BoundExpression named, boolean inInitializer) {
    if (named instanceof BoundProperty property) {
      return property(span, property, inInitializer);
    }
    if (named instanceof BoundField field
        && objection(named) == null
        && Substitution.asMemberOf(field.owner(), field.field().type())
            instanceof WildcardType wildcard) {
      return wildcard.upper()
          ? Binder.failed(
              span, binder.error(HostProblem.THROUGH_WILDCARD, span, field.owner()), named)
          : new BoundField(span, wildcard.bound(), field.receiver(), field.owner(), field.field());
    }
    String objection = objection(named);
    if (objection == null) {
      return named;
    }
    BoundExpression value =
        isVariable(named) ? named : Binder.settle(new Values(binder).read(span, named));
    return value.isError() ? value : refuse(span, value, objection);
  }

  /** Assigns to what {@link #assignable} returned. */
  public BoundExpression store(Span span, BoundExpression target, BoundExpression value) {
    BoundExpression converted =
        new Converter(binder).coerce(value, target.type(), TypeProblem.ASSIGNMENT_TYPE, "");
    return target instanceof BoundError
        ? Binder.failed(span, target, converted)
        : new BoundAssignment(span, target, converted);
  }

  /** Returns the variable that a {@code ref}, {@code out} or {@code in} argument passes. */
  public BoundExpression referable(Span span, BoundExpression named, RefKind refKind) {
    boolean isConstant =
        (named instanceof BoundField field && field.field().is(Modifier.CONST))
            || (named instanceof BoundVariable local && local.variable().constant() != null);
    String objection =
        !isVariable(named) || isConstant || named instanceof BoundGlobal
            ? (named instanceof BoundProperty ? "it is a property" : "it is not a variable")
            : refKind == RefKind.IN ? null : objection(named);
    if (objection == null || named.isError()) {
      return named;
    }
    binder.diagnostics.report(CallProblem.NOT_REFERABLE, span, span.text(), objection);
    return Binder.failed(span, named);
  }

  private static boolean isVariable(BoundExpression named) {
    return switch (named.kind()) {
      case VARIABLE, FIELD, ELEMENT, GLOBAL, DISCARD -> true;
      case THIS -> TypeFacts.isValueType(named.type());
      default -> false;
    };
  }

  /** Tells why something other than a property cannot be written; null if it can. */
  private @Nullable String objection(BoundExpression named) {
    if (named instanceof BoundVariable local) {
      return local.variable().refKind() == RefKind.IN
          ? "it is an 'in' parameter"
          : local.variable().readOnly();
    }
    if (named instanceof BoundField field) {
      if (field.field().is(Modifier.CONST)) {
        return "it is a constant";
      }
      return field.field().is(Modifier.READONLY)
              && !isInitializing(field.field(), field.owner(), field.receiver())
          ? "it is read-only"
          : receiverObjection(field.receiver());
    }
    if (named instanceof BoundElement && HostCollections.isOfModel(binder, named)) {
      return "the host's model is read-only; change a copy of the array";
    }
    if (named instanceof BoundGlobal global) {
      return global.global().isVariable() ? null : "it belongs to the host";
    }
    if (named instanceof BoundThis && isVariable(named)) {
      MethodInfo method = binder.function().member();
      return method != null && method.is(Modifier.READONLY) && !isConstructing(method)
          ? "'this' is read-only here"
          : null;
    }
    return isVariable(named) ? null : "it is not a variable";
  }

  /** A member of a struct is written in place, so the struct must be a variable that can be. */
  private @Nullable String receiverObjection(@Nullable BoundExpression receiver) {
    if (receiver == null || !TypeFacts.isValueType(receiver.type())) {
      return null;
    }
    return isVariable(receiver)
        ? objection(receiver)
        : "it belongs to a copy of a struct; keep the struct in a variable, change that, and store it back";
  }

  private BoundExpression property(Span span, BoundProperty property, boolean inInitializer) {
    MethodInstance setter = property.setter();
    BoundExpression receiver = property.receiver();
    if (setter == null) {
      FieldInfo backing = property.property().backingField();
      Type owner = binder.owner().selfType();
      return backing != null && isInitializing(backing, owner, receiver)
          ? new BoundField(span, backing.type(), receiver, owner, backing)
          : refuse(span, property, "it is read-only");
    }
    int last = setter.method().parameters().size() - 1;
    for (int i = 0; i <= last; i++) {
      if (Wildcards.target(setter, i, setter.parameterType(i)) == BuiltinType.NULL) {
        return Binder.failed(
            span, binder.error(HostProblem.THROUGH_WILDCARD, span, setter.owner()), property);
      }
    }
    if (setter.parameterType(last) instanceof WildcardType lower) {
      return new BoundProperty(
          span,
          lower.bound(),
          receiver,
          property.property(),
          property.getter(),
          setter,
          property.indexes(),
          property.exact());
    }
    HostCollections.checkChange(binder, span, receiver, setter.method());
    MethodInfo method = binder.function().method();
    if (setter.method().has(MethodInfo.Trait.INIT_ONLY)
        && !inInitializer
        && !(receiver instanceof BoundThis && method != null && isConstructing(method))) {
      return refuse(
          span,
          property,
          "it is 'init', so only a constructor, an initializer or 'with' can set it");
    }
    String objection = setter.method().is(Modifier.READONLY) ? null : receiverObjection(receiver);
    if (objection != null) {
      return refuse(span, property, objection);
    }
    return new Values(binder).mayCall(span, property, setter)
        ? property
        : BoundError.of(span, property);
  }

  /** Tells whether this is the code that may assign a read-only field. */
  private boolean isInitializing(FieldInfo field, Type owner, @Nullable BoundExpression receiver) {
    MethodInfo method = binder.function().method();
    if (!binder.owner().equals(ClassInfo.of(field.owner()))
        || !owner.equals(binder.owner().selfType())
        || binder.has(Rule.READONLY_IN_CONSTRUCTORS)) {
      return false;
    }
    if (field.isStatic()) {
      return method != null && method.kind() == MethodInfo.Kind.STATIC_CONSTRUCTOR;
    }
    return method != null && isConstructing(method) && receiver instanceof BoundThis;
  }

  private static boolean isConstructing(MethodInfo method) {
    return method.isConstructor() || method.has(MethodInfo.Trait.INIT_ONLY);
  }

  private BoundExpression refuse(Span span, BoundExpression named, String objection) {
    String hint =
        new AssignmentHints(binder.resolver)
            .forReadOnly(named, HostCollections.isOfModel(binder, named));
    binder.diagnostics.reportWithHint(
        TypeProblem.NOT_ASSIGNABLE, span, hint, span.text(), objection);
    return BoundError.of(span, named);
  }
}
