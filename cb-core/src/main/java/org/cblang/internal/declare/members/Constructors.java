package org.cblang.internal.declare.members;

import java.util.List;
import java.util.Set;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.ConstructorDeclaration;
import org.cblang.ast.ConstructorInitializer;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.Parameter;
import org.cblang.internal.declare.parts.AttributeTarget;
import org.cblang.internal.declare.parts.Attributes;
import org.cblang.internal.declare.parts.Modifiers;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.AttributeSource;
import org.cblang.internal.declare.sources.FieldSource;
import org.cblang.internal.declare.sources.PrimaryConstructor;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypePart;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** Declares a type's constructors: written, primary, static and implicit (standard, 15.11). */
final class Constructors {
  private final MemberTable table;
  private final ProgramSource program;
  private final TypeSource owner;
  private boolean hasStatic;

  /** Whether a source gives one, other than a record's copy constructor. */
  private boolean hasWritten;

  Constructors(MemberTable table) {
    this.table = table;
    this.program = table.program;
    this.owner = table.owner;
  }

  /** Returns the part that has the primary constructor, if any has. */
  @Nullable TypePart declarePrimary() {
    TypePart found = null;
    for (TypePart part : owner.parts) {
      ClassDeclaration declaration = part.declaration();
      List<Parameter> parameters = declaration.parameters();
      Identifier name = declaration.name();
      if (parameters == null) {
        if (declaration.baseArguments() != null) {
          table.refuse(name.span(), "a type with no parameter list", "arguments for its parent");
        }
      } else if (found != null) {
        program.report(
            DeclarationProblem.PARTIAL_MISMATCH,
            name.span(),
            name.text(),
            "may have just one parameter list");
      } else if (owner.symbol.isInterface()) {
        table.refuse(name.span(), "an interface", "constructors");
      } else {
        found = part;
        declarePrimary(part, parameters);
      }
    }
    return found;
  }

  private void declarePrimary(TypePart part, List<Parameter> parameters) {
    ClassDeclaration declaration = part.declaration();
    Identifier name = declaration.name();
    Modifier access = owner.is(Modifier.ABSTRACT) ? Modifier.PROTECTED : Modifier.PUBLIC;
    MethodInfo constructor = constructor(Set.of(access), name, parameters, part.scope()).build();
    ConstructorInitializer initializer = null;
    List<Expression> arguments = declaration.baseArguments();
    if (arguments != null && !declaration.bases().isEmpty()) {
      Span base = declaration.bases().get(0).span();
      if (owner.isStruct() || owner.symbol.superclass() == null) {
        if (!owner.isDamaged() && (owner.isStruct() || !owner.symbol.interfaces().isEmpty())) {
          table.refuse(base, "an interface", "arguments");
        }
      } else {
        initializer = new ConstructorInitializer(base, true, arguments);
      }
    }
    if (owner.isRecord()) {
      Signatures.refuseVariables(parameters, "a record", program.diagnostics);
    }
    List<Identifier> names = Signatures.names(parameters);
    owner.primaryConstructor = new PrimaryConstructor(constructor, names);
    add(constructor, name, part.scope(), names, initializer, emptyBody(name));
  }

  void declare(ConstructorDeclaration declaration, TypeScope scope) {
    Identifier name = declaration.name();
    boolean isStatic = declaration.modifiers().contains(Modifier.STATIC);
    table.refuseInInterface(name.span(), "constructors", isStatic);
    List<AttributeSource> attributes =
        table.signatures.attributes(
            declaration.attributes(),
            AttributeTarget.CONSTRUCTOR,
            scope.naming(declaration.parameters()),
            program.diagnostics);
    if (isStatic) {
      declareStatic(declaration, scope);
      return;
    }
    Set<Modifier> modifiers =
        table.modifiers.ofConstructor(owner.symbol, name, declaration.modifiers());
    MethodInfo.Builder builder = constructor(modifiers, name, declaration.parameters(), scope);
    if (!attributes.isEmpty() && Attributes.find(attributes, "SetsRequiredMembers") != null) {
      builder.trait(MethodInfo.Trait.SETS_REQUIRED_MEMBERS);
    }
    MethodInfo constructor = builder.build();
    if (owner.isRecord()
        && !owner.isStruct()
        && constructor.parameterTypes().equals(List.of(owner.symbol.selfType()))) {
      constructor = builder.trait(MethodInfo.Trait.COPY_CONSTRUCTOR).build();
    }
    String objection = objection(constructor, declaration.initializer());
    if (objection != null) {
      program.report(DeclarationProblem.INVALID_CONSTRUCTOR, name.span(), objection);
    }
    add(
        constructor,
        name,
        scope,
        Signatures.names(declaration.parameters()),
        declaration.initializer(),
        declaration.body());
  }

  private @Nullable String objection(
      MethodInfo constructor, @Nullable ConstructorInitializer initializer) {
    boolean callsThis = initializer != null && !initializer.toBase();
    if (constructor.has(MethodInfo.Trait.COPY_CONSTRUCTOR)) {
      if (callsThis || (initializer == null && owner.symbol.superclass() != null)) {
        return "copies a record, so it must call its parent's copy constructor";
      }
      return owner.is(Modifier.SEALED)
              || constructor.is(Modifier.PUBLIC)
              || Modifiers.access(constructor.modifiers()).equals(Set.of(Modifier.PROTECTED))
          ? null
          : "copies a record that is not sealed, so it must be public or protected";
    }
    if (owner.primaryConstructor != null && !callsThis) {
      return "must call 'this(...)', since its type has a parameter list";
    } else if (!owner.isStruct()) {
      return null;
    } else if (initializer != null && initializer.toBase()) {
      return "is a struct's, so it cannot call 'base(...)'";
    }
    return constructor.parameters().isEmpty() && !constructor.is(Modifier.PUBLIC)
        ? "is a struct's and has no parameters, so it must be public"
        : null;
  }

  private void declareStatic(ConstructorDeclaration declaration, TypeScope scope) {
    Identifier name = declaration.name();
    if (declaration.modifiers().size() > 1
        || !declaration.parameters().isEmpty()
        || declaration.initializer() != null) {
      program.report(
          DeclarationProblem.INVALID_CONSTRUCTOR,
          name.span(),
          "is static, so it has no parameters, access modifier or initializer");
    } else if (hasStatic) {
      program.report(
          DeclarationProblem.DUPLICATE_MEMBER, name.span(), name.text(), owner.symbol.selfType());
    }
    hasStatic = true;
    MethodInfo constructor =
        table
            .method(
                MethodInfo.STATIC_CONSTRUCTOR,
                MethodInfo.Kind.STATIC_CONSTRUCTOR,
                Set.of(Modifier.STATIC),
                name)
            .build();
    owner.symbol.addMethod(constructor);
    table.define(constructor, name.span(), scope, List.of(), null, declaration.body());
  }

  void declareImplicit() {
    if (owner.isStruct()) {
      checkStructInitializers();
      return;
    }
    boolean needsParentPart =
        owner.parentPart == null && program.has(Rule.PARENT_FIRST_CONSTRUCTION);
    if (owner.symbol.isInterface()
        || owner.is(Modifier.STATIC)
        || (hasWritten && !needsParentPart)) {
      return;
    }
    Identifier name = owner.name();
    TypeScope scope = owner.parts.get(0).scope();
    Set<Modifier> modifiers = Set.of(hasWritten ? Modifier.SYNTHETIC : Modifier.PUBLIC);
    MethodInfo constructor = constructor(modifiers, name, List.of(), scope).build();
    if (!hasWritten) {
      owner.symbol.addName(constructor);
    }
    owner.parentPart = constructor;
    owner.symbol.addMethod(constructor);
    table.define(constructor, name.span(), scope, List.of(), null, emptyBody(name));
  }

  private void checkStructInitializers() {
    for (FieldSource field : owner.fields) {
      if (!hasWritten && field.initializer() != null && !field.field().isStatic()) {
        table.refuse(owner.name().span(), "a struct with no constructor", "field initializers");
        return;
      }
    }
  }

  private MethodInfo.Builder constructor(
      Set<Modifier> modifiers, Identifier name, List<Parameter> parameters, TypeScope scope) {
    return table
        .method(MethodInfo.CONSTRUCTOR, MethodInfo.Kind.CONSTRUCTOR, modifiers, name)
        .signature(
            table.signatures.parameters(parameters, scope, program.diagnostics), BuiltinType.VOID);
  }

  private void add(
      MethodInfo constructor,
      Identifier name,
      TypeScope scope,
      List<Identifier> parameters,
      @Nullable ConstructorInitializer initializer,
      BlockStatement body) {
    hasWritten |= !constructor.has(MethodInfo.Trait.COPY_CONSTRUCTOR);
    owner.symbol.addMethod(constructor);
    table.declare(constructor, name);
    table.define(constructor, name.span(), scope, parameters, initializer, body);
    if (parameters.isEmpty()) {
      owner.parentPart = constructor;
    }
  }

  private static BlockStatement emptyBody(Identifier at) {
    return new BlockStatement(at.span(), List.of());
  }
}
