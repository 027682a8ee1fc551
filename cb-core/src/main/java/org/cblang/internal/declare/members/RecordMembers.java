package org.cblang.internal.declare.members;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.internal.declare.inheritance.Accessors;
import org.cblang.internal.declare.parts.Modifiers;
import org.cblang.internal.declare.sources.FieldSource;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Synthesis;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Declares the members that a record has unless it writes them itself. */
final class RecordMembers {
  private static final String CONTRACT = "EqualityContract";

  private final MemberTable table;
  private final TypeSource owner;
  private final ProgramClass symbol;
  private final ClassType self;
  private final Identifier name;

  /** The record that this one extends, if any. */
  private final @Nullable ProgramClass parent;

  private final List<MemberInfo> fields = new ArrayList<>();

  RecordMembers(MemberTable table) {
    this.table = table;
    this.owner = table.owner;
    this.symbol = table.symbol;
    this.self = symbol.selfType();
    this.name = owner.name();
    this.parent = ProgramClass.of(symbol.parent());
    for (FieldSource field : owner.fields) {
      if (!field.field().isStatic()) {
        fields.add(field.field());
      }
    }
  }

  /** Takes the members that stand for the primary constructor's parameters. */
  void declare(List<MemberInfo> positional) {
    declareText();
    declareEquality();
    if (!positional.isEmpty()) {
      declareDeconstruct(positional);
    }
    if (!owner.isStruct()) {
      declareCopying();
    }
  }

  private void declareText() {
    Type builder = table.program.environment.findType("System.Text", "StringBuilder", 0);
    if (builder == null) {
      table.program.diagnostics.unsupported(name.span(), "records", null);
      return;
    }
    List<MemberInfo> printed = new ArrayList<>();
    for (String memberName : symbol.memberNames()) {
      MemberInfo member = symbol.members(memberName).get(0);
      if (member.is(Modifier.PUBLIC)
          && !member.overrides()
          && PositionalProperties.isReadable(member)) {
        printed.add(member);
      }
    }
    MethodInfo print =
        provide(
            method("PrintMembers", forSubclasses(), BuiltinType.BOOL, "builder", builder),
            Synthesis.Kind.PRINT_MEMBERS,
            printed,
            inherited("PrintMembers", List.of(builder)));
    MethodInfo parents = inherited("ToString", List.of());
    if (parents == null || !parents.is(Modifier.SEALED)) {
      provide(
          method("ToString", overriding(), BuiltinType.STRING),
          Synthesis.Kind.RECORD_TO_STRING,
          List.of(),
          print);
    }
  }

  private void declareEquality() {
    List<MemberInfo> compared = new ArrayList<>(fields);
    MemberInfo contract = declareContract();
    if (contract != null && parent == null) {
      compared.add(0, contract);
    }
    Set<Modifier> modifiers =
        owner.is(Modifier.SEALED)
            ? Set.of(Modifier.PUBLIC)
            : Set.of(Modifier.PUBLIC, Modifier.VIRTUAL);
    MethodInfo equals =
        provide(
            method("Equals", modifiers, BuiltinType.BOOL, "other", self),
            Synthesis.Kind.EQUALS,
            compared,
            parent == null ? null : inherited("Equals", List.of(parent.selfType())));
    MethodInfo equalsObject =
        reserve(
            method("Equals", overriding(), BuiltinType.BOOL, "obj", BuiltinType.OBJECT),
            Synthesis.Kind.EQUALS_OBJECT,
            equals);
    if (parent != null) {
      Set<Modifier> sealed = Set.of(Modifier.PUBLIC, Modifier.OVERRIDE, Modifier.SEALED);
      reserve(
          method("Equals", sealed, BuiltinType.BOOL, "other", symbol.parent()),
          Synthesis.Kind.EQUALS_PARENT,
          equalsObject);
    }
    provide(
        method("GetHashCode", overriding(), BuiltinType.INT),
        Synthesis.Kind.HASH_CODE,
        compared,
        inherited("GetHashCode", List.of()));
    MethodInfo equality =
        reserve(operator(Operator.EQUAL.methodName()), Synthesis.Kind.EQUALITY, equals);
    reserve(operator(Operator.NOT_EQUAL.methodName()), Synthesis.Kind.INEQUALITY, equality);
  }

  /** Returns the property that tells records of different classes apart, if there can be any. */
  private @Nullable MemberInfo declareContract() {
    List<MemberInfo> written = owner.isStruct() ? List.of() : symbol.members(CONTRACT);
    Type type = table.program.resolver.wellKnown(WellKnownType.TYPE);
    if (!written.isEmpty()) {
      MemberInfo member = written.get(0);
      if (member instanceof PropertyInfo
          && PositionalProperties.isReadable(member)
          && member.type().equals(type)
          && member.modifiers().containsAll(forSubclasses())) {
        return member;
      }
      invalid(member, "must be a readable '" + spell(forSubclasses()) + " Type'");
      return null;
    }
    if (type == null || (owner.is(Modifier.SEALED) && parent == null)) {
      return null;
    }
    MethodInfo getter =
        table.link(
            table
                .method(Accessors.GET + CONTRACT, MethodInfo.Kind.ACCESSOR, forSubclasses(), name)
                .signature(List.of(), type)
                .build(),
            name,
            null,
            /* mayNarrowResult= */ false);
    getter.setSynthesis(new Synthesis(Synthesis.Kind.EQUALITY_CONTRACT, List.of(), null));
    PropertyInfo property =
        new PropertyInfo(CONTRACT, getter.modifiers(), getter, null, null, name.span());
    symbol.addName(property);
    return property;
  }

  private void declareDeconstruct(List<MemberInfo> positional) {
    List<ParameterInfo> parameters = new ArrayList<>();
    for (ParameterInfo parameter :
        Objects.requireNonNull(owner.primaryConstructor).method().parameters()) {
      parameters.add(
          new ParameterInfo(
              parameter.name(), parameter.type(), RefKind.OUT, false, false, parameter.place()));
    }
    provide(
        table
            .method("Deconstruct", MethodInfo.Kind.METHOD, Set.of(Modifier.PUBLIC), name)
            .signature(parameters, BuiltinType.VOID)
            .build(),
        Synthesis.Kind.DECONSTRUCT,
        positional,
        null);
  }

  private void declareCopying() {
    Modifier access = owner.is(Modifier.SEALED) ? Modifier.PRIVATE : Modifier.PROTECTED;
    MethodInfo copy =
        table
            .method(MethodInfo.CONSTRUCTOR, MethodInfo.Kind.CONSTRUCTOR, Set.of(access), name)
            .signature(List.of(new ParameterInfo("original", self)), BuiltinType.VOID)
            .trait(MethodInfo.Trait.COPY_CONSTRUCTOR)
            .trait(MethodInfo.Trait.SETS_REQUIRED_MEMBERS)
            .build();
    MethodInfo written = written(copy);
    if (written == null) {
      MethodInfo parents =
          parent == null ? null : inherited(MethodInfo.CONSTRUCTOR, List.of(parent.selfType()));
      add(copy, new Synthesis(Synthesis.Kind.COPY_CONSTRUCTOR, fields, parents));
    } else if (!written.has(MethodInfo.Trait.COPY_CONSTRUCTOR)) {
      table.refuse(name.span(), "a record", "itself as its only parameter");
    }
    Set<Modifier> modifiers = EnumSet.of(Modifier.PUBLIC);
    if (parent != null) {
      modifiers.add(Modifier.OVERRIDE);
    } else if (!owner.is(Modifier.SEALED) && !owner.is(Modifier.ABSTRACT)) {
      modifiers.add(Modifier.VIRTUAL);
    }
    Synthesis code =
        new Synthesis(Synthesis.Kind.CLONE, List.of(), written != null ? written : copy);
    if (owner.is(Modifier.ABSTRACT)) {
      modifiers.add(Modifier.ABSTRACT);
      code = null;
    }
    add(
        method(MethodInfo.CLONE, modifiers, self).toBuilder()
            .overridden(inherited(MethodInfo.CLONE, List.of()))
            .build(),
        code);
  }

  /** Adds a method, or checks that the one written in its place can stand for it. */
  private MethodInfo provide(
      MethodInfo method,
      Synthesis.Kind kind,
      List<MemberInfo> members,
      @Nullable MethodInfo callee) {
    MethodInfo written = written(method);
    if (written == null) {
      return add(method, new Synthesis(kind, members, callee));
    }
    boolean staysOpen = !owner.is(Modifier.SEALED) && kind != Synthesis.Kind.RECORD_TO_STRING;
    if (written.isStatic()
        || !(written.type().equals(method.type()) || written.type() == BuiltinType.ERROR)
        || !Modifiers.access(written.modifiers()).equals(Modifiers.access(method.modifiers()))
        || (method.is(Modifier.OVERRIDE) && !written.is(Modifier.OVERRIDE))
        || (staysOpen && Modifiers.isOverridable(method) && !Modifiers.isOverridable(written))) {
      invalid(written, "must be '" + spell(method.modifiers()) + " " + method.type() + "'");
    }
    return written;
  }

  /** Adds a method that no source may give. */
  private MethodInfo reserve(MethodInfo method, Synthesis.Kind kind, MethodInfo callee) {
    MethodInfo written = written(method);
    if (written == null) {
      return add(method, new Synthesis(kind, List.of(), callee));
    }
    invalid(written, "is always the compiler's; write 'Equals(" + self + " other)' instead");
    return written;
  }

  private MethodInfo add(MethodInfo unlinked, @Nullable Synthesis code) {
    MethodInfo method = unlinked;
    if (method.is(Modifier.OVERRIDE) && !method.overrides()) {
      method = table.link(method, new Identifier(name.span(), method.name()), null, false);
    } else {
      symbol.addMethod(method);
    }
    List<MemberInfo> namesakes = symbol.members(method.name());
    if (!namesakes.isEmpty() && !(namesakes.get(0) instanceof MethodInfo)) {
      invalid(namesakes.get(0), "has the name of a method that every record has");
    } else {
      symbol.addName(method);
    }
    if (code != null) {
      method.setSynthesis(code);
    }
    return method;
  }

  private @Nullable MethodInfo written(MethodInfo like) {
    List<Object> key = table.key(like);
    for (MemberInfo member : symbol.members(like.name())) {
      if (member instanceof MethodInfo method && table.key(method).equals(key)) {
        return method;
      }
    }
    return null;
  }

  /** Finds the nearest ancestor record's method, by its parameters as that record declares them. */
  private @Nullable MethodInfo inherited(String methodName, List<Type> parameters) {
    for (ProgramClass level = parent; level != null; level = ProgramClass.of(level.parent())) {
      for (MemberInfo member : level.members(methodName)) {
        if (member instanceof MethodInfo method
            && method.typeParameters().isEmpty()
            && method.parameterTypes().equals(parameters)) {
          return method;
        }
      }
    }
    return null;
  }

  private MethodInfo method(String methodName, Set<Modifier> modifiers, Type result) {
    Set<Modifier> all = Modifiers.copy(modifiers);
    if (owner.is(Modifier.READONLY)) {
      all.add(Modifier.READONLY);
    }
    return table
        .method(methodName, MethodInfo.Kind.METHOD, all, name)
        .signature(List.of(), result)
        .build();
  }

  private MethodInfo method(
      String methodName, Set<Modifier> modifiers, Type result, String parameter, Type type) {
    return method(methodName, modifiers, result).toBuilder()
        .signature(List.of(new ParameterInfo(parameter, type)), result)
        .build();
  }

  private MethodInfo operator(String methodName) {
    return table
        .method(
            methodName, MethodInfo.Kind.OPERATOR, Set.of(Modifier.PUBLIC, Modifier.STATIC), name)
        .signature(
            List.of(new ParameterInfo("left", self), new ParameterInfo("right", self)),
            BuiltinType.BOOL)
        .build();
  }

  private static Set<Modifier> overriding() {
    return Set.of(Modifier.PUBLIC, Modifier.OVERRIDE);
  }

  private Set<Modifier> forSubclasses() {
    if (parent == null && owner.is(Modifier.SEALED)) {
      return Set.of(Modifier.PRIVATE);
    }
    return Set.of(Modifier.PROTECTED, parent == null ? Modifier.VIRTUAL : Modifier.OVERRIDE);
  }

  private void invalid(MemberInfo member, String why) {
    Span place = Objects.requireNonNull(member.place());
    table.program.report(DeclarationProblem.INVALID_RECORD_MEMBER, place, place.text(), why);
  }

  private static String spell(Set<Modifier> modifiers) {
    return Diagnostics.join(List.copyOf(Modifiers.copy(modifiers))).replace(",", "");
  }
}
