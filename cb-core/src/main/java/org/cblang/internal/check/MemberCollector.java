package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.Accessor;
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
import org.cblang.internal.types.PropertySymbol;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The third step: gives each member of a class a symbol. Its ancestors already have theirs. */
final class MemberCollector {
  private final Program program;
  private final SourceClass owner;
  private final Modifiers modifiers;
  private final Overrides overrides;
  private final Set<String> signatures = new HashSet<>();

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
        case PROPERTY -> property((PropertyDeclaration) member);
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
    List<Type> parameters = parameterTypes(program, owner, declaration.parameters());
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
      return;
    }
    List<Type> parameters = parameterTypes(program, owner, declaration.parameters());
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

  private void property(PropertyDeclaration declaration) {
    Identifier name = declaration.name();
    Type type = program.types.resolveStorable(declaration.type(), owner);
    Set<Modifier> shared = modifiers.ofMethod(owner, name, declaration.modifiers());
    Accessor get = declaration.getter();
    Accessor set = declaration.setter();
    boolean automatic =
        !shared.contains(Modifier.ABSTRACT)
            && (get == null || get.body() == null)
            && (set == null || set.body() == null);
    if (get == null && (set == null || automatic)) {
      program.error(
          DeclarationProblem.INVALID_PROPERTY, name.span(), name.text(), "needs a getter");
      owner.damaged = true;
      return;
    }
    if (declaration.initializer() != null && !automatic) {
      program.error(
          DeclarationProblem.INVALID_PROPERTY,
          name.span(),
          name.text(),
          "is not automatic, so it takes no initializer");
    }
    MethodSymbol getter =
        get == null ? null : accessor(declaration, shared, get, "get_", List.of(), type, automatic);
    MethodSymbol setter =
        set == null
            ? null
            : accessor(
                declaration, shared, set, "set_", List.of(type), BuiltinType.VOID, automatic);
    PropertySymbol property = new PropertySymbol(name.text(), getter, setter);
    declare(property, name, type, List.of());
    if (automatic) {
      Set<Modifier> hidden =
          property.isStatic()
              ? Set.of(Modifier.SYNTHETIC, Modifier.STATIC)
              : Set.of(Modifier.SYNTHETIC);
      FieldSymbol field = new FieldSymbol(owner.type, name.text(), hidden, type, null);
      owner.fields.add(
          new SourceClass.DeclaredField(field, name.span(), declaration.initializer()));
      owner.backingFields.put(property, field);
      implementAutomatically(name.span(), property, field);
    }
  }

  private MethodSymbol accessor(
      PropertyDeclaration property,
      Set<Modifier> shared,
      Accessor accessor,
      String prefix,
      List<Type> parameters,
      Type result,
      boolean automatic) {
    Identifier name = property.name();
    MethodSymbol method =
        overrides.link(
            name,
            prefix + name.text(),
            modifiers.ofAccessor(property, shared, accessor),
            parameters,
            result);
    if (owner.membersNamed(name.text()).isEmpty()) {
      checkSignatureIsNew(method, name);
    }
    owner.accessors.add(method);
    if (!automatic) {
      checkBody(name, shared, accessor.body());
      List<Identifier> names =
          parameters.isEmpty() ? List.of() : List.of(new Identifier(accessor.span(), "value"));
      define(method, accessor.span(), names, null, accessor.body());
    }
    return method;
  }

  private void implementAutomatically(Span span, PropertySymbol property, FieldSymbol field) {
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

  private void define(
      MethodSymbol method,
      Span span,
      List<Identifier> parameters,
      @Nullable ConstructorInitializer initializer,
      @Nullable BlockStatement body) {
    owner.methods.add(new SourceClass.DeclaredMethod(method, span, parameters, initializer, body));
  }

  private void declare(MemberSymbol member, Identifier name, Type type, List<Type> parameters) {
    boolean isConstructor = member.name().equals(MethodSymbol.CONSTRUCTOR);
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
    if (!isConstructor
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
    if (owner != program.functions) {
      Access.checkMention(program, type, member.modifiers(), owner, name);
      for (Type parameter : parameters) {
        Access.checkMention(program, parameter, member.modifiers(), owner, name);
      }
    }
  }

  private boolean checkSignatureIsNew(MethodSymbol method, Identifier name) {
    StringBuilder key = new StringBuilder(method.name());
    if (program.has(Rule.OVERLOADING_BY_COUNT)) {
      key.append('/').append(method.parameterTypes().size());
    } else if (method.isConstructor() || !program.has(Rule.NO_OVERLOADING)) {
      for (Type parameter : method.parameterTypes()) {
        key.append('/')
            .append(
                parameter instanceof ClassType named
                    ? named.symbol().fullName() + named.arguments()
                    : parameter);
      }
    }
    if (signatures.add(key.toString()) || method.parameterTypes().contains(BuiltinType.ERROR)) {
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

  private void checkBody(Identifier name, Set<Modifier> own, @Nullable BlockStatement body) {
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

  static List<Type> parameterTypes(Program program, SourceClass owner, List<Parameter> parameters) {
    List<Type> types = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      types.add(program.types.resolveStorable(parameter.type(), owner));
    }
    return types;
  }

  static List<Identifier> parameterNames(List<Parameter> parameters) {
    List<Identifier> names = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      names.add(parameter.name());
    }
    return names;
  }
}
