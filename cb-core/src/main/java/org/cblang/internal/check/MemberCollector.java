package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.ConstructorDeclaration;
import org.cblang.ast.ConstructorInitializer;
import org.cblang.ast.Declarator;
import org.cblang.ast.FieldDeclaration;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.Parameter;
import org.cblang.ast.PropertyDeclaration;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.Problem;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The third step: gives each member of a class a symbol. Its ancestors already have theirs. */
final class MemberCollector {
  final Program program;
  final SourceClass owner;
  final Modifiers modifiers;
  final Overrides overrides;
  private final Set<List<Object>> signatures = new HashSet<>();

  MemberCollector(Program program, SourceClass owner) {
    this.program = program;
    this.owner = owner;
    this.modifiers = new Modifiers(program);
    this.overrides = new Overrides(program, owner);
  }

  void collect() {
    for (Member member : owner.declaration.members()) {
      switch (member.kind()) {
        case FIELD -> fields((FieldDeclaration) member);
        case METHOD -> method((MethodDeclaration) member);
        case CONSTRUCTOR -> constructor((ConstructorDeclaration) member);
        case PROPERTY -> new PropertyCollector(this, (PropertyDeclaration) member).collect();
        case CLASS -> refuseInInterface(member.span(), "nested classes");
        case ERROR -> {}
      }
    }
    if (!owner.symbol.isInterface() && !owner.is(Modifier.STATIC)) {
      implicitConstructor();
    }
  }

  private void fields(FieldDeclaration declaration) {
    refuseInInterface(declaration.span(), "fields");
    Type type = program.types.resolveStorable(declaration.type(), owner);
    for (Declarator declarator : declaration.declarators()) {
      Identifier name = declarator.name();
      FieldSymbol field =
          new FieldSymbol(
              owner.type,
              name.text(),
              modifiers.ofField(name, declaration.modifiers()),
              type,
              null);
      declare(field, name, type, List.of());
      SourceClass.DeclaredField declared =
          new SourceClass.DeclaredField(field, name.span(), declarator.initializer());
      boolean isConstant = field.modifiers().contains(Modifier.CONST);
      boolean neverAssigned =
          field.modifiers().contains(Modifier.READONLY)
              && program.has(Rule.READONLY_IN_CONSTRUCTORS);
      if (declarator.initializer() == null && (isConstant || neverAssigned)) {
        program.error(DeclarationProblem.INITIALIZER_REQUIRED, name.span(), name.text());
      }
      if (isConstant) {
        program.constants.declare(declared);
      } else {
        owner.fields.add(declared);
      }
    }
  }

  private void method(MethodDeclaration declaration) {
    Identifier name = declaration.name();
    Type result = program.types.resolveResult(declaration.resultType(), owner);
    List<Type> parameters = program.types.resolveParameters(declaration.parameters(), owner);
    Set<Modifier> own = modifiers.ofMethod(owner, name, declaration.modifiers());
    MethodSymbol method = overrides.link(name, name.text(), own, parameters, result);
    declare(method, name, result, parameters);
    checkBody(name, own, declaration.body());
    define(method, name.span(), parameterNames(declaration.parameters()), null, declaration.body());
  }

  private void constructor(ConstructorDeclaration declaration) {
    Identifier name = declaration.name();
    refuseInInterface(name.span(), "constructors");
    if (declaration.modifiers().contains(Modifier.STATIC)) {
      staticConstructor(declaration);
      return;
    }
    List<Type> parameters = program.types.resolveParameters(declaration.parameters(), owner);
    MethodSymbol constructor =
        constructorSymbol(modifiers.ofConstructor(name, declaration.modifiers()), parameters);
    declare(constructor, name, BuiltinType.VOID, parameters);
    define(
        constructor,
        name.span(),
        parameterNames(declaration.parameters()),
        declaration.initializer(),
        declaration.body());
    if (parameters.isEmpty()) {
      owner.parentPart = constructor;
    }
  }

  private void staticConstructor(ConstructorDeclaration declaration) {
    Identifier name = declaration.name();
    if (declaration.modifiers().size() > 1
        || !declaration.parameters().isEmpty()
        || declaration.initializer() != null) {
      program.error(
          DeclarationProblem.INVALID_CONSTRUCTOR,
          name.span(),
          "is static, so it has no parameters, access modifier or initializer");
    } else if (owner.staticConstructor != null) {
      program.error(DeclarationProblem.DUPLICATE_MEMBER, name.span(), name.text(), owner.type);
    }
    owner.staticConstructor = declaration.body();
  }

  private void implicitConstructor() {
    boolean hasNone = owner.membersNamed(MethodSymbol.CONSTRUCTOR).isEmpty();
    if (hasNone || (owner.parentPart == null && program.has(Rule.PARENT_FIRST_CONSTRUCTION))) {
      MethodSymbol constructor =
          constructorSymbol(Set.of(hasNone ? Modifier.PUBLIC : Modifier.SYNTHETIC), List.of());
      if (hasNone) {
        owner.add(constructor);
      }
      owner.parentPart = constructor;
      define(
          constructor,
          owner.nameSpan(),
          List.of(),
          null,
          new BlockStatement(owner.nameSpan(), List.of()));
    }
  }

  private MethodSymbol constructorSymbol(Set<Modifier> own, List<Type> parameters) {
    return MethodSymbol.builder(owner.type, MethodSymbol.CONSTRUCTOR)
        .modifiers(own)
        .signature(parameters, BuiltinType.VOID)
        .build();
  }

  /** Keeps a method's code for the last step. */
  void define(
      MethodSymbol method,
      Span span,
      List<Identifier> parameters,
      @Nullable ConstructorInitializer initializer,
      @Nullable BlockStatement body) {
    owner.methods.add(new SourceClass.DeclaredMethod(method, span, parameters, initializer, body));
  }

  /** Adds a member to the class, if its name is free, and checks the types that it mentions. */
  void declare(MemberSymbol member, Identifier name, Type type, List<Type> parameters) {

    List<MemberSymbol> namesakes = owner.membersNamed(member.name());
    boolean overloads =
        member instanceof MethodSymbol
            && !namesakes.isEmpty()
            && namesakes.get(0) instanceof MethodSymbol;
    if (owner.nested.containsKey(member.name()) || (!namesakes.isEmpty() && !overloads)) {
      program.error(DeclarationProblem.DUPLICATE_MEMBER, name.span(), name.text(), owner.type);
      owner.damaged = true;
    } else if (!(member instanceof MethodSymbol method) || checkSignatureIsNew(method, name)) {
      owner.add(member);
    }
    checkSuitsOwner(member, name);
    if (owner != program.functions) {
      Access.checkMention(program, type, member.modifiers(), owner, name);
      for (Type parameter : parameters) {
        Access.checkMention(program, parameter, member.modifiers(), owner, name);
      }
    }
  }

  private void checkSuitsOwner(MemberSymbol member, Identifier name) {
    if (!member.name().equals(MethodSymbol.CONSTRUCTOR)
        && name.text().equals(owner.symbol.name())
        && owner != program.functions
        && !owner.symbol.isInterface()
        && !program.has(Rule.MEMBER_MAY_SHARE_CLASS_NAME)) {
      program.error(DeclarationProblem.MEMBER_NAMED_LIKE_CLASS, name.span(), name.text());
    }
    if (owner.is(Modifier.STATIC)
        && (!member.isStatic() || member.modifiers().contains(Modifier.PROTECTED))) {
      program.error(
          DeclarationProblem.INVALID_MEMBER,
          name.span(),
          "a static class",
          "instance or protected members");
    } else if (member.modifiers().contains(Modifier.ABSTRACT)
        && !owner.is(Modifier.ABSTRACT)
        && !owner.symbol.isInterface()) {
      program.error(
          DeclarationProblem.INVALID_MEMBER,
          name.span(),
          "a class that is not abstract",
          "abstract members");
    }
  }

  /** Reports a second method that calls could not tell from the first, by the dialect's rules. */
  boolean checkSignatureIsNew(MethodSymbol method, Identifier name) {
    List<Object> key = new ArrayList<>();
    key.add(method.name());
    if (program.has(Rule.OVERLOADING_BY_COUNT)) {
      key.add(method.parameterTypes().size());
    } else if (method.isConstructor() || !program.has(Rule.NO_OVERLOADING)) {
      key.addAll(method.parameterTypes());
    }
    if (signatures.add(key) || method.parameterTypes().contains(BuiltinType.ERROR)) {
      return true;
    }
    Problem problem =
        owner == program.functions
            ? DeclarationProblem.DUPLICATE_FUNCTION
            : DeclarationProblem.DUPLICATE_MEMBER;
    program.error(problem, name.span(), name.text(), owner.type);
    owner.damaged = true;
    return false;
  }

  void checkBody(Identifier name, Set<Modifier> own, @Nullable BlockStatement body) {
    if (own.contains(Modifier.ABSTRACT) != (body == null)) {
      program.error(
          body == null ? DeclarationProblem.BODY_REQUIRED : DeclarationProblem.BODY_FORBIDDEN,
          name.span(),
          name.text());
    }
  }

  private void refuseInInterface(Span span, String what) {
    if (owner.symbol.isInterface()) {
      program.error(DeclarationProblem.INVALID_MEMBER, span, "an interface", what);
    }
  }

  static List<Identifier> parameterNames(List<Parameter> parameters) {
    List<Identifier> names = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      names.add(parameter.name());
    }
    return names;
  }
}
