package org.cblang.internal.declare.members;

import java.util.Objects;
import java.util.Set;
import org.cblang.ast.Declarator;
import org.cblang.ast.FieldDeclaration;
import org.cblang.ast.Identifier;
import org.cblang.internal.declare.parts.AttributeTarget;
import org.cblang.internal.declare.parts.Attributes;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.FieldSource;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.language.Rule;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/** Declares fields and constants (standard, 15.4 and 15.5). */
final class Fields {
  private Fields() {}

  static void declare(MemberTable table, FieldDeclaration declaration, TypeScope scope) {
    ProgramSource program = table.program;
    Set<Modifier> written = declaration.modifiers();
    table.refuseInInterface(
        declaration.span(),
        "fields",
        written.contains(Modifier.STATIC) || written.contains(Modifier.CONST));
    Type type = program.types.resolveStorable(declaration.type(), scope, program.diagnostics);
    if (!declaration.attributes().isEmpty()) {
      Attributes.declare(program, declaration.attributes(), AttributeTarget.FIELD, scope);
    }
    for (Declarator declarator : declaration.declarators()) {
      Identifier name = declarator.name();
      Set<Modifier> modifiers = table.modifiers.ofField(table.symbol, name, written);
      FieldInfo field =
          new FieldInfo(table.owner.owner(), name.text(), modifiers, type, name.span());
      table.declare(field, name);
      checkModifiers(table, field, name);
      boolean neverAssigned =
          field.is(Modifier.READONLY) && program.has(Rule.READONLY_IN_CONSTRUCTORS);
      if (declarator.initializer() == null && (field.is(Modifier.CONST) || neverAssigned)) {
        program.report(DeclarationProblem.INITIALIZER_REQUIRED, name.span(), name.text());
      }
      if (field.is(Modifier.CONST)) {
        table.symbol.addField(field);
        program.constants.put(
            field, new FieldSource(field, name.span(), scope, declarator.initializer(), null));
      } else {
        table.store(field, name.span(), scope, declarator.initializer());
      }
    }
  }

  private static void checkModifiers(MemberTable table, FieldInfo field, Identifier name) {
    Type type = field.type();
    if (field.is(Modifier.CONST)
        && (type instanceof TypeVariable || TypeFacts.is(type, TypeKind.STRUCT))) {
      table.modifiers.invalid(name, "const, since no '" + type + "' is a constant");
    } else if (field.is(Modifier.VOLATILE) && !isAtomic(type)) {
      table.modifiers.invalid(
          name, "volatile, since a value of type '" + type + "' is not read in one step");
    } else if (table.owner.is(Modifier.READONLY)
        && !field.isStatic()
        && !field.is(Modifier.READONLY)) {
      table.refuse(name.span(), "a readonly struct", "a field that is not readonly");
    } else if (field.is(Modifier.REQUIRED)) {
      RequiredMembers.check(table, field.modifiers(), name);
    }
  }

  private static boolean isAtomic(Type declared) {
    Type type = Objects.requireNonNullElse(TypeFacts.enumUnderlying(declared), declared);
    return TypeFacts.isReferenceType(type)
        || TypeFacts.is(type, TypeKind.ENUM)
        || (type instanceof BuiltinType
            && Numbers.bits(type) <= Integer.SIZE
            && type != BuiltinType.DOUBLE
            && type != BuiltinType.DECIMAL);
  }
}
