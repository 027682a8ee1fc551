package org.cblang.internal.declare.members;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.ConstructorInitializer;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.TypeName;
import org.cblang.internal.declare.inheritance.ExplicitImplementations;
import org.cblang.internal.declare.inheritance.Overrides;
import org.cblang.internal.declare.parts.Accessibility;
import org.cblang.internal.declare.parts.Modifiers;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.FieldSource;
import org.cblang.internal.declare.sources.MethodSource;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.Problem;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Adds members to one type, and keeps their names and signatures distinct. */
final class MemberTable {
  final ProgramSource program;
  final TypeSource owner;
  final ProgramClass symbol;
  final Modifiers modifiers;
  final Signatures signatures;
  boolean hasOperators;

  /** An indexer that takes the name {@code Item} for itself, if there is one. */
  @Nullable Identifier indexer;

  private final Set<List<Object>> keys = new HashSet<>();

  /** Stand for a method's first, second and later type parameters in a key. */
  private final List<Type> positions = new ArrayList<>(0);

  MemberTable(ProgramSource program, TypeSource owner) {
    this.program = program;
    this.owner = owner;
    this.symbol = owner.symbol;
    this.modifiers = new Modifiers(program);
    this.signatures = new Signatures(program, /* declaresMembers= */ true);
  }

  MethodInfo.Builder method(
      String name, MethodInfo.Kind kind, Set<Modifier> modifiers, Identifier at) {
    return MethodInfo.builder(owner.owner(), name, kind).modifiers(modifiers).place(at.span());
  }

  /** Resolves the interface before a member's name, if there is one. */
  @Nullable Type explicitInterface(@Nullable TypeName name, Identifier member, TypeScope scope) {
    return name == null
        ? null
        : new ExplicitImplementations(program, owner).resolveInterface(name, member, scope);
  }

  /** Links a method or accessor to what it overrides or explicitly implements, and lists it. */
  MethodInfo link(
      MethodInfo method, Identifier at, @Nullable Type explicitInterface, boolean mayNarrowResult) {
    MethodInfo linked =
        explicitInterface != null
            ? new ExplicitImplementations(program, owner).link(method, explicitInterface, at)
            : new Overrides(program, owner).link(method, at, mayNarrowResult);
    symbol.addMethod(linked);
    return linked;
  }

  /** Keeps a method's code for the binder. */
  void define(
      MethodInfo method,
      Span span,
      TypeScope scope,
      List<Identifier> parameters,
      @Nullable ConstructorInitializer initializer,
      @Nullable BlockStatement body) {
    if (body == null) {
      signatures.checkDistinct(parameters, program.diagnostics);
    } else {
      owner.bodies.add(
          new MethodSource(
              method, span, scope, parameters, initializer, body, MethodSource.Role.METHOD));
    }
  }

  void store(FieldInfo field, Span span, TypeScope scope, @Nullable Expression initializer) {
    symbol.addField(field);
    owner.fields.add(new FieldSource(field, span, scope, initializer, null));
  }

  /** Makes the field behind an automatic property or a field-like event. */
  FieldInfo backingField(
      Identifier name, Type type, boolean isStatic, TypeScope scope, @Nullable Expression value) {
    Set<Modifier> hidden =
        isStatic ? Set.of(Modifier.SYNTHETIC, Modifier.STATIC) : Set.of(Modifier.SYNTHETIC);
    FieldInfo field = new FieldInfo(owner.owner(), name.text(), hidden, type, name.span());
    store(field, name.span(), scope, value);
    return field;
  }

  /** Lets a member's name find it, if the name is free, and checks the types that it mentions. */
  void declare(MemberInfo member, Identifier name) {
    List<MemberInfo> namesakes = symbol.members(member.name());
    boolean overloads =
        !namesakes.isEmpty()
            && (member.name().equals(PropertyInfo.INDEXER)
                || (member instanceof MethodInfo && namesakes.get(0) instanceof MethodInfo));
    if ((!namesakes.isEmpty() && !overloads) || namesType(member)) {
      duplicate(DeclarationProblem.DUPLICATE_MEMBER, name);
    } else if (!(member instanceof MethodInfo method) || isNewAmong(namesakes, method, name)) {
      symbol.addName(member);
    }
    checkSuitsOwner(member, name);
    if (program.isRequiredName(member.name()) || member.is(Modifier.REQUIRED)) {
      RequiredMembers.checkInherited(this, member, name);
    }
    if (!owner.holdsFunctions) {
      checkMentions(member, name);
    }
  }

  /** A method needs no key while its name is its own, as it is unless an accessor could have it. */
  private boolean isNewAmong(List<MemberInfo> namesakes, MethodInfo method, Identifier name) {
    if (namesakes.isEmpty() && method.name().indexOf('_') < 0) {
      return true;
    }
    if (namesakes.size() == 1 && namesakes.get(0) instanceof MethodInfo first) {
      keys.add(key(first));
    }
    return checkSignatureIsNew(method, name);
  }

  private boolean namesType(MemberInfo member) {
    return !symbol.nested(member.name()).isEmpty() || symbol.hasOwnTypeParameter(member.name());
  }

  private void checkMentions(MemberInfo member, Identifier name) {
    Set<Modifier> access =
        member instanceof PropertyInfo property
            ? property.someAccessor().modifiers()
            : member.modifiers();
    checkMention(member.type(), access, name);
    List<ParameterInfo> parameters =
        member instanceof MethodInfo method
            ? method.parameters()
            : member instanceof PropertyInfo property ? property.parameters() : List.of();
    for (int i = 0; i < parameters.size(); i++) {
      checkMention(parameters.get(i).type(), access, name);
    }
    if (member instanceof MethodInfo method && !method.typeParameters().isEmpty()) {
      for (TypeVariable parameter : method.typeParameters()) {
        for (Type bound : ((TypeParameterInfo) parameter).bounds()) {
          checkMention(bound, access, name);
        }
      }
    }
  }

  private void checkMention(Type type, Set<Modifier> access, Identifier name) {
    if (!(type instanceof BuiltinType)) {
      Accessibility.checkMention(type, access, symbol, name, program.diagnostics);
    }
  }

  private void checkSuitsOwner(MemberInfo member, Identifier name) {
    if (member.name().equals(symbol.name())
        && !owner.holdsFunctions
        && symbol.kind() != TypeKind.DELEGATE
        && (!symbol.isInterface() || member.isStatic())
        && !program.has(Rule.MEMBER_MAY_SHARE_CLASS_NAME)) {
      program.report(DeclarationProblem.MEMBER_NAMED_LIKE_CLASS, name.span(), name.text());
    }
    if (owner.is(Modifier.STATIC) && (!member.isStatic() || member.is(Modifier.PROTECTED))) {
      refuse(name.span(), "a static class", "instance or protected members");
    } else if (member.is(Modifier.ABSTRACT)
        && !owner.is(Modifier.ABSTRACT)
        && !symbol.isInterface()) {
      refuse(name.span(), "a class that is not abstract", "abstract members");
    } else if (owner.isRecord() && member.name().equals("Clone")) {
      refuse(name.span(), "a record", "a member named 'Clone'");
    }
  }

  /** Reports a second method that calls could not tell from the first, by the dialect's rules. */
  boolean checkSignatureIsNew(MethodInfo method, Identifier name) {
    return method.parameterTypes().contains(BuiltinType.ERROR) || checkIsNew(key(method), name);
  }

  boolean checkIsNew(List<Object> key, Identifier name) {
    if (keys.add(key)) {
      return true;
    }
    duplicate(
        owner.holdsFunctions
            ? DeclarationProblem.DUPLICATE_FUNCTION
            : DeclarationProblem.DUPLICATE_MEMBER,
        name);
    return false;
  }

  /** Returns what must differ between two methods of a type (standard, 7.6). */
  List<Object> key(MethodInfo method) {
    if (program.has(Rule.OVERLOADING_BY_COUNT)) {
      return List.of(method.name(), method.parameters().size());
    }
    if (program.has(Rule.NO_OVERLOADING) && !method.isConstructor()) {
      return List.of(method.name());
    }
    List<Object> key = key(method.name(), method.typeParameters(), method.parameters());
    if (method.kind() == MethodInfo.Kind.OPERATOR && method.name().endsWith("plicit")) {
      key.set(0, method.name().replace("Implicit", "Explicit"));
      key.add(method.type());
    }
    return key;
  }

  List<Object> key(String name, List<TypeVariable> typeParameters, List<ParameterInfo> parameters) {
    List<Object> key = new ArrayList<>();
    key.add(name);
    key.add(typeParameters.size());
    for (ParameterInfo parameter : parameters) {
      key.add(byPosition(parameter.type(), typeParameters));
      key.add(parameter.refKind() == RefKind.NONE);
    }
    return key;
  }

  /** Returns a type without the names of a method's type parameters. */
  Type byPosition(Type type, List<TypeVariable> typeParameters) {
    while (positions.size() < typeParameters.size()) {
      positions.add(new TypeVariable("T", BuiltinType.OBJECT));
    }
    return typeParameters.isEmpty() ? type : Substitution.apply(type, typeParameters, positions);
  }

  void checkBody(Identifier name, Set<Modifier> own, @Nullable BlockStatement body) {
    if (own.contains(Modifier.ABSTRACT) != (body == null)) {
      program.report(
          body == null ? DeclarationProblem.BODY_REQUIRED : DeclarationProblem.BODY_FORBIDDEN,
          name.span(),
          name.text());
    }
  }

  /** Refuses a member of an interface, unless it is a static one and the dialect has those. */
  void refuseInInterface(Span span, String what, boolean isStatic) {
    if (symbol.isInterface() && !(isStatic && program.has(Feature.DEFAULT_INTERFACE_MEMBERS))) {
      refuse(span, "an interface", what);
    }
  }

  void refuse(Span span, String owner, String what) {
    program.report(DeclarationProblem.INVALID_MEMBER, span, owner, what);
  }

  private void duplicate(Problem problem, Identifier name) {
    program.report(problem, name.span(), name.text(), symbol.selfType());
    owner.markDamaged();
  }
}
