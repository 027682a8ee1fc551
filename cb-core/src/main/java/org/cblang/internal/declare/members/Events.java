package org.cblang.internal.declare.members;

import java.util.List;
import java.util.Set;
import org.cblang.ast.Accessor;
import org.cblang.ast.Declarator;
import org.cblang.ast.EventDeclaration;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.internal.declare.inheritance.Accessors;
import org.cblang.internal.declare.parts.AttributeTarget;
import org.cblang.internal.declare.parts.Attributes;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.model.EventInfo;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Synthesis;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Declares events with their accessors (standard, 15.8). */
final class Events {
  private final MemberTable table;
  private final ProgramSource program;
  private final EventDeclaration declaration;
  private final TypeScope scope;
  private final Type type;
  private final boolean hasAccessors;

  Events(MemberTable table, EventDeclaration declaration, TypeScope scope) {
    this.table = table;
    this.program = table.program;
    this.declaration = declaration;
    this.scope = scope;
    this.type = program.types.resolveStorable(declaration.type(), scope, program.diagnostics);
    this.hasAccessors = declaration.adder() != null || declaration.remover() != null;
  }

  void declare() {
    Attributes.declare(program, declaration.attributes(), AttributeTarget.EVENT, scope);
    for (Declarator declarator : declaration.declarators()) {
      declare(declarator.name(), declarator.initializer());
    }
  }

  private void declare(Identifier name, @Nullable Expression initializer) {
    Type explicit = table.explicitInterface(declaration.explicitInterface(), name, scope);
    Set<Modifier> written = declaration.modifiers();
    Set<Modifier> modifiers =
        explicit != null
            ? table.modifiers.ofExplicitImplementation(table.owner, name, written)
            : table.modifiers.ofMethod(table.owner, name, written, null, hasAccessors);
    String objection = objection(modifiers, initializer != null, explicit != null);
    if (objection != null) {
      program.report(DeclarationProblem.INVALID_EVENT, name.span(), name.text(), objection);
    }
    MethodInfo adder = accessor(Accessors.ADD, declaration.adder(), name, modifiers, explicit);
    MethodInfo remover =
        accessor(Accessors.REMOVE, declaration.remover(), name, modifiers, explicit);
    FieldInfo field = null;
    if (!hasAccessors && !modifiers.contains(Modifier.ABSTRACT)) {
      field = table.backingField(name, type, adder.isStatic(), scope, initializer);
      adder.setSynthesis(new Synthesis(Synthesis.Kind.ADD_HANDLER, List.of(field), null));
      remover.setSynthesis(new Synthesis(Synthesis.Kind.REMOVE_HANDLER, List.of(field), null));
    }
    if (explicit == null) {
      table.declare(new EventInfo(name.text(), adder, remover, field, name.span()), name);
    }
  }

  private @Nullable String objection(
      Set<Modifier> modifiers, boolean hasInitializer, boolean isExplicit) {
    boolean isAbstract = modifiers.contains(Modifier.ABSTRACT);
    if (!TypeFacts.is(type, TypeKind.DELEGATE) && type != BuiltinType.ERROR) {
      return "must have a delegate type";
    } else if (hasAccessors && (declaration.adder() == null || declaration.remover() == null)) {
      return "needs both 'add' and 'remove'";
    } else if (hasInitializer && (isAbstract || hasAccessors)) {
      return "has no field, so it takes no initializer";
    } else if (isAbstract) {
      return hasAccessors ? "is abstract, so it cannot have accessors" : null;
    }
    boolean mayHaveField =
        !isExplicit
            && !modifiers.contains(Modifier.READONLY)
            && (modifiers.contains(Modifier.STATIC) || !table.symbol.isInterface());
    return hasAccessors || mayHaveField ? null : "can have no field here, so it needs accessors";
  }

  private MethodInfo accessor(
      String prefix,
      @Nullable Accessor syntax,
      Identifier name,
      Set<Modifier> modifiers,
      @Nullable Type explicit) {
    MethodInfo unlinked =
        table
            .method(prefix + name.text(), MethodInfo.Kind.ACCESSOR, modifiers, name)
            .signature(List.of(new ParameterInfo("value", type)), BuiltinType.VOID)
            .build();
    MethodInfo method = table.link(unlinked, name, explicit, /* mayNarrowResult= */ false);
    if (explicit == null && table.symbol.members(name.text()).isEmpty()) {
      table.checkSignatureIsNew(method, name);
    }
    if (syntax != null && !modifiers.contains(Modifier.ABSTRACT)) {
      if (!syntax.modifiers().isEmpty()) {
        table.modifiers.invalid(name, "given modifiers on an accessor");
      }
      table.signatures.attributes(syntax.attributes(), scope, program.diagnostics);
      table.checkBody(name, modifiers, syntax.body());
      List<Identifier> value = List.of(new Identifier(syntax.span(), "value"));
      table.define(method, syntax.span(), scope, value, null, syntax.body());
    }
    return method;
  }
}
