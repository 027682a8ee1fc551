package org.cblang.internal.declare.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.Accessor;
import org.cblang.ast.Identifier;
import org.cblang.ast.PropertyDeclaration;
import org.cblang.internal.declare.inheritance.Accessors;
import org.cblang.internal.declare.parts.AttributeTarget;
import org.cblang.internal.declare.parts.Attributes;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.AttributeSource;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Synthesis;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Declares a property or an indexer with its accessors (standard, 15.7 and 15.9). */
final class Properties {
  private final MemberTable table;
  private final ProgramSource program;
  private final PropertyDeclaration declaration;
  private final TypeScope scope;
  private final Identifier name;
  private final Type type;
  private final List<ParameterInfo> indexes;
  private final @Nullable Type explicitInterface;

  /** The property's modifiers, which an accessor has unless it narrows the access. */
  private final Set<Modifier> shared;

  private final boolean isAutomatic;

  Properties(MemberTable table, PropertyDeclaration declaration, TypeScope scope) {
    this(
        table,
        declaration,
        table.program.types.resolveStorable(declaration.type(), scope, table.program.diagnostics),
        scope);
  }

  Properties(MemberTable table, PropertyDeclaration declaration, Type type, TypeScope scope) {
    this.table = table;
    this.program = table.program;
    this.declaration = declaration;
    this.scope = scope;
    this.name = declaration.name();
    this.type = type;
    indexes = table.signatures.parameters(declaration.parameters(), scope, program.diagnostics);
    explicitInterface = table.explicitInterface(declaration.explicitInterface(), name, scope);
    boolean hasBody = hasBody(declaration.getter()) || hasBody(declaration.setter());
    Modifier extra = indexes.isEmpty() ? Modifier.REQUIRED : null;
    shared =
        explicitInterface != null
            ? table.modifiers.ofExplicitImplementation(table.owner, name, declaration.modifiers())
            : table.modifiers.ofMethod(table.owner, name, declaration.modifiers(), extra, hasBody);
    isAutomatic = !shared.contains(Modifier.ABSTRACT) && !hasBody && indexes.isEmpty();
  }

  void declare() {
    Accessor get = declaration.getter();
    Accessor set = declaration.setter();
    if (get == null && (set == null || isAutomatic)) {
      invalid("needs a getter");
      table.owner.markDamaged();
      return;
    }
    checkShape(set);
    List<AttributeSource> attributes =
        table.signatures.attributes(
            declaration.attributes(),
            AttributeTarget.PROPERTY,
            scope.naming(declaration.parameters()),
            program.diagnostics);
    if (!indexes.isEmpty()
        && explicitInterface == null
        && Attributes.find(attributes, "IndexerName") == null) {
      table.indexer = name;
    }
    // A property whose name is taken is reported once, and not again for each accessor.
    boolean isNew =
        explicitInterface == null
            && (indexes.isEmpty()
                ? table.symbol.members(name.text()).isEmpty()
                : table.checkIsNew(table.key(PropertyInfo.INDEXER, List.of(), indexes), name));
    MethodInfo getter = get == null ? null : accessor(get, set, /* isGetter= */ true, isNew);
    MethodInfo setter = set == null ? null : accessor(set, get, /* isGetter= */ false, isNew);
    FieldInfo field = isAutomatic ? implement(Objects.requireNonNull(getter), setter) : null;
    String symbolName = indexes.isEmpty() ? name.text() : PropertyInfo.INDEXER;
    PropertyInfo property =
        new PropertyInfo(symbolName, shared, getter, setter, field, name.span());
    if (explicitInterface == null && (isNew || indexes.isEmpty())) {
      table.declare(property, name);
    }
    if (property.is(Modifier.REQUIRED)) {
      RequiredMembers.check(table, setter == null ? null : setter.modifiers(), name);
    }
  }

  private void checkShape(@Nullable Accessor set) {
    boolean isStatic = shared.contains(Modifier.STATIC);
    if (declaration.initializer() != null && !isAutomatic) {
      invalid("is not automatic, so it takes no initializer");
    }
    if (isStatic && !indexes.isEmpty()) {
      table.modifiers.invalid(name, "static");
    } else if (isStatic && set != null && set.isInit()) {
      invalid("is static, so it cannot have 'init'");
    } else if (isAutomatic && !isStatic && table.symbol.isInterface()) {
      invalid("is in an interface, so it cannot be automatic");
    } else if (isAutomatic
        && set != null
        && !set.isInit()
        && (shared.contains(Modifier.READONLY) || isReadonly(set))) {
      invalid("is automatic and readonly, so it cannot have 'set'");
    }
    if (table.owner.isStruct()) {
      checkReadonlyAccessors();
    }
    Signatures.refuseVariables(declaration.parameters(), "an indexer", program.diagnostics);
  }

  private void checkReadonlyAccessors() {
    Accessor get = declaration.getter();
    Accessor set = declaration.setter();
    if ((isReadonly(get) || isReadonly(set))
        && (get == null
            || set == null
            || isReadonly(get) == isReadonly(set)
            || declaration.modifiers().contains(Modifier.READONLY))) {
      invalid("may say 'readonly' either itself, or on just one of two accessors");
    }
  }

  private static boolean isReadonly(@Nullable Accessor accessor) {
    return accessor != null && accessor.modifiers().contains(Modifier.READONLY);
  }

  private MethodInfo accessor(
      Accessor accessor, @Nullable Accessor other, boolean isGetter, boolean isNew) {
    Set<Modifier> own = table.modifiers.ofAccessor(table.owner, name, shared, accessor, other);
    if (accessor.isInit()) {
      own.remove(Modifier.READONLY);
    } else if (isGetter
        && isAutomatic
        && table.owner.isStruct()
        && !own.contains(Modifier.STATIC)) {
      own.add(Modifier.READONLY);
    }
    List<ParameterInfo> parameters = new ArrayList<>(indexes);
    List<Identifier> names = Signatures.names(declaration.parameters());
    if (!isGetter) {
      parameters.add(new ParameterInfo("value", type));
      names.add(new Identifier(accessor.span(), "value"));
    }
    String accessorName =
        (isGetter ? Accessors.GET : Accessors.SET)
            + (indexes.isEmpty() ? name.text() : Accessors.ITEM);
    MethodInfo.Builder builder =
        table
            .method(accessorName, MethodInfo.Kind.ACCESSOR, own, name)
            .signature(parameters, isGetter ? type : BuiltinType.VOID);
    if (accessor.isInit()) {
      builder.trait(MethodInfo.Trait.INIT_ONLY);
    }
    MethodInfo method = table.link(builder.build(), name, explicitInterface, other == null);
    if (isNew) {
      table.checkSignatureIsNew(method, name);
    }
    table.signatures.attributes(accessor.attributes(), scope, program.diagnostics);
    if (!isAutomatic) {
      table.checkBody(name, shared, accessor.body());
      table.define(method, accessor.span(), scope, names, null, accessor.body());
    }
    return method;
  }

  private FieldInfo implement(MethodInfo getter, @Nullable MethodInfo setter) {
    FieldInfo field =
        table.backingField(name, type, getter.isStatic(), scope, declaration.initializer());
    getter.setSynthesis(new Synthesis(Synthesis.Kind.GET_FIELD, List.of(field), null));
    if (setter != null) {
      setter.setSynthesis(new Synthesis(Synthesis.Kind.SET_FIELD, List.of(field), null));
    }
    return field;
  }

  private void invalid(String why) {
    program.report(DeclarationProblem.INVALID_PROPERTY, name.span(), name.text(), why);
  }

  private static boolean hasBody(@Nullable Accessor accessor) {
    return accessor != null && accessor.body() != null;
  }
}
