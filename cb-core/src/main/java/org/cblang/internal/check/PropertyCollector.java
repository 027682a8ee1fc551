package org.cblang.internal.check;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.Accessor;
import org.cblang.ast.Identifier;
import org.cblang.ast.PropertyDeclaration;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.types.PropertySymbol;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Gives a property its symbol and its accessors, and an automatic one its field and its code. */
final class PropertyCollector {
  private final Program program;
  private final SourceClass owner;
  private final MemberCollector members;
  private final PropertyDeclaration declaration;
  private final Identifier name;
  private final Type type;

  /** The property's modifiers, which an accessor has unless it narrows the access. */
  private final Set<Modifier> shared;

  private final boolean automatic;

  PropertyCollector(MemberCollector members, PropertyDeclaration declaration) {
    this.program = members.program;
    this.owner = members.owner;
    this.members = members;
    this.declaration = declaration;
    this.name = declaration.name();
    this.type = program.types.resolveStorable(declaration.type(), owner);
    this.shared = members.modifiers.ofMethod(owner, name, declaration.modifiers());
    this.automatic =
        !shared.contains(Modifier.ABSTRACT)
            && !hasBody(declaration.getter())
            && !hasBody(declaration.setter());
  }

  void collect() {
    Accessor get = declaration.getter();
    Accessor set = declaration.setter();
    if (get == null && (set == null || automatic)) {
      invalid("needs a getter");
      owner.damaged = true;
      return;
    }
    if (declaration.initializer() != null && !automatic) {
      invalid("is not automatic, so it takes no initializer");
    }
    MethodSymbol getter = get == null ? null : accessor(get, PropertySymbol.GET, List.of(), type);
    MethodSymbol setter =
        set == null ? null : accessor(set, PropertySymbol.SET, List.of(type), BuiltinType.VOID);
    PropertySymbol property = new PropertySymbol(name.text(), getter, setter);
    members.declare(property, name, type, List.of());
    if (automatic) {
      implement(property, backingField(property));
    }
  }

  private MethodSymbol accessor(
      Accessor accessor, String prefix, List<Type> parameters, Type result) {
    Set<Modifier> own = members.modifiers.ofAccessor(declaration, shared, accessor);
    MethodSymbol method =
        members.overrides.link(name, prefix + name.text(), own, parameters, result);
    // A property whose name is taken is reported once, and not again for each accessor.
    if (owner.membersNamed(name.text()).isEmpty()) {
      members.checkSignatureIsNew(method, name);
    }
    owner.accessors.add(method);
    if (!automatic) {
      members.checkBody(name, shared, accessor.body());
      List<Identifier> names =
          parameters.isEmpty() ? List.of() : List.of(new Identifier(accessor.span(), "value"));
      members.define(method, accessor.span(), names, null, accessor.body());
    }
    return method;
  }

  private FieldSymbol backingField(PropertySymbol property) {
    Set<Modifier> hidden =
        property.isStatic()
            ? Set.of(Modifier.SYNTHETIC, Modifier.STATIC)
            : Set.of(Modifier.SYNTHETIC);
    FieldSymbol field = new FieldSymbol(owner.type, name.text(), hidden, type, null);
    owner.fields.add(new SourceClass.DeclaredField(field, name.span(), declaration.initializer()));
    owner.backingFields.put(property, field);
    return field;
  }

  private void implement(PropertySymbol property, FieldSymbol field) {
    Span span = name.span();
    IrExpression self = field.isStatic() ? null : new IrThis(span, owner.type);
    IrStatement read = new IrReturn(span, new IrGetField(span, self, field));
    owner.checkedMethods.add(
        new IrMethod(span, Objects.requireNonNull(property.getter()), List.of(), Ir.block(read)));
    if (property.setter() != null) {
      LocalSymbol value = new LocalSymbol("value", field.type());
      IrStatement write = Ir.run(new IrSetField(span, self, field, Ir.get(span, value)));
      owner.checkedMethods.add(
          new IrMethod(span, property.setter(), List.of(value), Ir.block(write)));
    }
  }

  private void invalid(String why) {
    program.error(DeclarationProblem.INVALID_PROPERTY, name.span(), name.text(), why);
  }

  private static boolean hasBody(@Nullable Accessor accessor) {
    return accessor != null && accessor.body() != null;
  }
}
