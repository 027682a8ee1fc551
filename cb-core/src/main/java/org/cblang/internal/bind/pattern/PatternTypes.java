package org.cblang.internal.bind.pattern;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.flow.coverage.TypeRelations;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.source.Span;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** How types relate when a value is tested for one as it runs (standard, 11.2.2). */
final class PatternTypes implements TypeRelations {
  private final Binder binder;

  PatternTypes(Binder binder) {
    this.binder = binder;
  }

  @Override
  public boolean isAlways(Type known, Type tested) {
    return known == tested
        || binder.resolver.subtyping.isSubtype(TypeFacts.withoutNullable(known), tested);
  }

  @Override
  public boolean mayBe(Type known, Type tested) {
    Type type = TypeFacts.withoutNullable(known);
    return TypeFacts.isOpen(type)
        || TypeFacts.isOpen(tested)
        || isAlways(type, tested)
        || isAlways(tested, type)
        || binder.resolver.conversions.mayBe(type, tested);
  }

  @Override
  public List<BoundExpression> namedValues(Type type) {
    List<BoundExpression> values = new ArrayList<>();
    Span span = binder.owner().place();
    for (String name : memberNames(type)) {
      for (MemberInfo member : binder.resolver.lookup.declaredIn(type, name)) {
        if (member instanceof FieldInfo field && field.isStatic()) {
          BoundExpression value =
              field.is(Modifier.CONST)
                  ? binder.compilation.constant(span, field)
                  : new BoundField(span, field.type(), null, type, field);
          if (value.type().equals(type)
              && (value instanceof BoundConstant || isHostConstant(value))) {
            values.add(value);
          }
        }
      }
    }
    return values;
  }

  /** A host's constants come in the order of their declaration. */
  private Collection<String> memberNames(Type type) {
    if (TypeFacts.isHostEnum(type)) {
      List<String> names = new ArrayList<>();
      for (Object constant : Objects.requireNonNull(javaClass(type)).getEnumConstants()) {
        names.add(((Enum<?>) constant).name());
      }
      return names;
    }
    return TypeFacts.is(type, TypeKind.ENUM)
        ? new LinkedHashSet<>(binder.resolver.lookup.names(type))
        : List.of();
  }

  static boolean isHostConstant(BoundExpression value) {
    FieldSymbol linkage = value instanceof BoundField read ? read.field().linkage() : null;
    return linkage != null && linkage.javaField() != null && linkage.javaField().isEnumConstant();
  }

  @Override
  public List<Type> permittedSubtypes(Type type) {
    List<Type> leaves = new ArrayList<>();
    Class<?> root = javaClass(type);
    if (root != null && isClosed(root)) {
      addLeaves(root, leaves);
    }
    return leaves;
  }

  private void addLeaves(Class<?> closed, List<Type> leaves) {
    for (Class<?> permitted : closed.getPermittedSubclasses()) {
      if (isClosed(permitted)) {
        addLeaves(permitted, leaves);
      } else {
        leaves.add(binder.environment().typeOf(permitted));
      }
    }
  }

  private static boolean isClosed(Class<?> type) {
    return type.isSealed()
        && !type.isEnum()
        && java.lang.reflect.Modifier.isAbstract(type.getModifiers());
  }

  private static @Nullable Class<?> javaClass(Type type) {
    ClassInfo info = ClassInfo.of(type);
    return info != null && info.isHost() ? info.javaClass() : null;
  }
}
