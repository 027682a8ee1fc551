package org.cblang.internal.declare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.declare.inheritance.Accessors;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Synthesis;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.Variance;
import org.jspecify.annotations.Nullable;

/** The classes behind {@code new { ... }}: one for each list of names, generic in their types. */
final class AnonymousTypes {
  private final Environment environment;
  private final Map<List<String>, ProgramClass> byNames = new LinkedHashMap<>();

  AnonymousTypes(Environment environment) {
    this.environment = environment;
  }

  List<ProgramClass> all() {
    return List.copyOf(byNames.values());
  }

  ProgramClass get(List<String> names, Span span) {
    ProgramClass type = byNames.get(names);
    if (type == null) {
      type = declare(names, span);
      byNames.put(List.copyOf(names), type);
    }
    return type;
  }

  private ProgramClass declare(List<String> names, Span span) {
    List<TypeVariable> types = new ArrayList<>();
    for (String name : names) {
      types.add(new TypeParameterInfo(name, Variance.NONE, null));
    }
    ProgramClass type =
        new ProgramClass(
            "",
            "$Anonymous" + byNames.size(),
            null,
            TypeKind.CLASS,
            Set.of(Modifier.INTERNAL, Modifier.SEALED),
            types,
            span);
    type.mark(ProgramClass.Trait.ANONYMOUS);
    List<MemberInfo> fields = new ArrayList<>();
    List<ParameterInfo> parameters = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      fields.add(addProperty(type, names.get(i), types.get(i)));
      parameters.add(new ParameterInfo(names.get(i), types.get(i)));
    }
    MethodInfo.Builder constructor =
        method(type, MethodInfo.CONSTRUCTOR, MethodInfo.Kind.CONSTRUCTOR)
            .signature(parameters, BuiltinType.VOID);
    type.addName(add(type, constructor, Synthesis.Kind.STORE_ARGUMENTS, fields, null));
    MethodInfo.Builder typedEquals =
        method(type, "Equals", MethodInfo.Kind.METHOD)
            .modifiers(Set.of(Modifier.PRIVATE))
            .signature(List.of(new ParameterInfo("other", type.selfType())), BuiltinType.BOOL);
    MethodInfo equals = add(type, typedEquals, Synthesis.Kind.EQUALS, fields, null);
    add(type, override(type, "Equals"), Synthesis.Kind.EQUALS_OBJECT, List.of(), equals);
    add(type, override(type, "GetHashCode"), Synthesis.Kind.HASH_CODE, fields, null);
    add(type, override(type, "ToString"), Synthesis.Kind.ANONYMOUS_TO_STRING, fields, null);
    return type;
  }

  private static FieldInfo addProperty(ProgramClass owner, String name, Type type) {
    FieldInfo field =
        new FieldInfo(ClassType.of(owner), name, Set.of(Modifier.SYNTHETIC), type, owner.place());
    owner.addField(field);
    MethodInfo.Builder builder =
        method(owner, Accessors.GET + name, MethodInfo.Kind.ACCESSOR).signature(List.of(), type);
    MethodInfo getter = add(owner, builder, Synthesis.Kind.GET_FIELD, List.of(field), null);
    owner.addName(new PropertyInfo(name, getter.modifiers(), getter, null, field, owner.place()));
    return field;
  }

  private MethodInfo.Builder override(ProgramClass owner, String name) {
    for (MemberInfo member : environment.members(BuiltinType.OBJECT, name)) {
      if (member instanceof MethodInfo inherited && !inherited.isStatic()) {
        return method(owner, name, MethodInfo.Kind.METHOD)
            .modifiers(Set.of(Modifier.PUBLIC, Modifier.OVERRIDE))
            .signature(inherited.parameters(), inherited.type())
            .overridden(inherited);
      }
    }
    throw new IllegalStateException("object has no " + name);
  }

  private static MethodInfo.Builder method(ProgramClass owner, String name, MethodInfo.Kind kind) {
    return MethodInfo.builder(ClassType.of(owner), name, kind)
        .modifiers(Set.of(Modifier.PUBLIC))
        .place(owner.place());
  }

  private static MethodInfo add(
      ProgramClass owner,
      MethodInfo.Builder builder,
      Synthesis.Kind kind,
      List<MemberInfo> members,
      @Nullable MethodInfo callee) {
    MethodInfo method = builder.build();
    method.setSynthesis(new Synthesis(kind, members, callee));
    owner.addMethod(method);
    return method;
  }
}
