package org.cblang.internal.declare.members;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.ConstructorDeclaration;
import org.cblang.ast.DelegateDeclaration;
import org.cblang.ast.EnumDeclaration;
import org.cblang.ast.ErrorMember;
import org.cblang.ast.EventDeclaration;
import org.cblang.ast.FieldDeclaration;
import org.cblang.ast.Member;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.NamespaceDeclaration;
import org.cblang.ast.OperatorDeclaration;
import org.cblang.ast.PropertyDeclaration;
import org.cblang.ast.TypeParameter;
import org.cblang.internal.declare.inheritance.Accessors;
import org.cblang.internal.declare.parts.AttributeTarget;
import org.cblang.internal.declare.parts.Attributes;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.AttributeSource;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypePart;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** Gives each member of a type a symbol. Its ancestors already have theirs. */
public final class MemberCollector {
  private final ProgramSource program;
  private final TypeSource owner;
  private final MemberTable table;
  private final Constructors constructors;
  private @Nullable PartialMethods partialMethods;

  public MemberCollector(ProgramSource program, TypeSource owner) {
    this.program = program;
    this.owner = owner;
    this.table = new MemberTable(program, owner);
    this.constructors = new Constructors(table);
  }

  public void collect() {
    if (owner.parts.size() > 1 || mayHaveAttributes(owner.parts.get(0).declaration())) {
      declareAttributes();
    }
    TypePart first = owner.parts.get(0);
    if (owner.symbol.kind() == TypeKind.ENUM) {
      Enums.declare(table, (EnumDeclaration) first.syntax(), first.scope());
    } else if (owner.symbol.kind() == TypeKind.DELEGATE) {
      Methods.declareInvoke(table, (DelegateDeclaration) first.syntax(), first.scope());
    } else {
      collectMembers();
    }
  }

  private static boolean mayHaveAttributes(ClassDeclaration type) {
    return !type.attributes().isEmpty() || !type.typeParameters().isEmpty();
  }

  private void collectMembers() {
    TypePart primary = constructors.declarePrimary();
    PositionalProperties positional =
        primary != null && owner.isRecord() ? new PositionalProperties(table, primary) : null;
    if (positional != null) {
      positional.declare();
    }
    for (TypePart part : owner.parts) {
      for (Member member : part.declaration().members()) {
        program.charge(1, member.span());
        collect(member, part.scope());
      }
    }
    if (partialMethods != null) {
      partialMethods.declare();
    }
    constructors.declareImplicit();
    if (owner.isRecord()) {
      new RecordMembers(table).declare(positional == null ? List.of() : positional.members());
    }
    if (table.indexer != null && !owner.symbol.members(Accessors.ITEM).isEmpty()) {
      program.report(
          DeclarationProblem.DUPLICATE_MEMBER,
          table.indexer.span(),
          Accessors.ITEM,
          owner.symbol.selfType());
    }
    if (table.hasOperators) {
      Operators.checkPairs(table);
    }
  }

  private void collect(Member member, TypeScope scope) {
    if (member instanceof MethodDeclaration method) {
      if (!method.modifiers().contains(Modifier.PARTIAL)) {
        Methods.declare(table, method, method.parameters(), scope);
        return;
      }
      partialMethods = partialMethods != null ? partialMethods : new PartialMethods(table);
      partialMethods.add(method, scope);
    } else if (member instanceof FieldDeclaration fields) {
      Fields.declare(table, fields, scope);
    } else if (member instanceof ConstructorDeclaration constructor) {
      constructors.declare(constructor, scope);
    } else if (member instanceof PropertyDeclaration property) {
      new Properties(table, property, scope).declare();
    } else if (member instanceof EventDeclaration events) {
      new Events(table, events, scope).declare();
    } else if (member instanceof OperatorDeclaration operator) {
      new Operators(table, operator, scope).declare();
    } else if (member instanceof NamespaceDeclaration) {
      table.refuse(member.span(), "a type", "namespaces");
    } else if (!(member instanceof ErrorMember)) {
      table.refuseInInterface(member.span(), "nested classes", /* isStatic= */ true);
    }
  }

  private void declareAttributes() {
    Set<List<Object>> given = new HashSet<>();
    for (TypePart part : owner.parts) {
      ClassDeclaration declaration = part.declaration();
      if (!declaration.attributes().isEmpty()) {
        AttributeTarget target = AttributeTarget.of(owner.symbol.kind());
        List<AttributeSource> attributes =
            Attributes.resolve(
                program,
                declaration.attributes(),
                target,
                part.scope(),
                given,
                program.diagnostics);
        program.attributes.addAll(attributes);
        AttributeSource usage = Attributes.find(attributes, "AttributeUsage");
        if (usage != null && !Attributes.isAttribute(program, owner.symbol.selfType())) {
          program.report(
              DeclarationProblem.INVALID_ATTRIBUTE,
              usage.syntax().span(),
              usage.type(),
              "is only for attribute classes");
        }
        if (Attributes.find(attributes, "Flags") != null) {
          owner.symbol.mark(ProgramClass.Trait.FLAGS);
        }
      }
      for (TypeParameter parameter : declaration.typeParameters()) {
        Attributes.declare(
            program, parameter.attributes(), AttributeTarget.TYPE_PARAMETER, part.scope());
      }
    }
  }
}
