package org.cblang.internal.declare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Constant;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.Variance;
import org.jspecify.annotations.Nullable;

/**
 * The delegate types of lambdas and method groups whose signatures no {@code Func} or {@code
 * Action} has.
 */
final class AnonymousDelegates {
  private final @Nullable ClassInfo parent;
  private final Map<List<Object>, ProgramClass> byShape = new LinkedHashMap<>();

  AnonymousDelegates(@Nullable ClassInfo parent) {
    this.parent = parent;
  }

  /**
   * Returns a generic delegate type with a type parameter for each parameter and for the result.
   */
  Type get(Span span, List<Type> types, List<ParameterInfo> parameters, Type result) {
    List<Object> shape = new ArrayList<>();
    for (ParameterInfo parameter : parameters) {
      shape.add(
          Arrays.asList(
              parameter.refKind(),
              parameter.isParams(),
              parameter.isOptional(),
              parameter.defaultValue()));
    }
    shape.add(result == BuiltinType.VOID);
    List<Type> arguments = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      arguments.add(
          parameters.get(i).isParams() && types.get(i) instanceof ArrayType array
              ? array.element()
              : types.get(i));
    }
    if (result != BuiltinType.VOID) {
      arguments.add(result);
    }
    return new ClassType(
        byShape.computeIfAbsent(shape, unused -> declare(span, parameters, arguments.size())),
        arguments);
  }

  private ProgramClass declare(Span span, List<ParameterInfo> parameters, int arity) {
    List<TypeParameterInfo> variables = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      variables.add(new TypeParameterInfo("T" + (i + 1), Variance.NONE, null));
    }
    ProgramClass type =
        new ProgramClass(
            "",
            "<>f__AnonymousDelegate" + byShape.size(),
            null,
            TypeKind.DELEGATE,
            Set.of(Modifier.INTERNAL, Modifier.SEALED),
            variables,
            span);
    type.setSupertypes(parent == null ? null : ClassType.of(parent), List.of());
    List<ParameterInfo> own = new ArrayList<>();
    for (ParameterInfo like : parameters) {
      Type variable = variables.get(own.size());
      ParameterInfo parameter =
          new ParameterInfo(
              "arg" + (own.size() + 1),
              like.isParams() ? ArrayType.of(variable) : variable,
              like.refKind(),
              like.isParams(),
              like.isOptional(),
              null);
      Constant omitted = like.defaultValue();
      if (omitted != null) {
        parameter.setDefaultValue(omitted);
      }
      own.add(parameter);
    }
    MethodInfo invoke =
        MethodInfo.builder(ClassType.of(type), MethodInfo.INVOKE, MethodInfo.Kind.DELEGATE_INVOKE)
            .modifiers(Set.of(Modifier.PUBLIC))
            .signature(own, arity > own.size() ? variables.get(arity - 1) : BuiltinType.VOID)
            .build();
    type.addMethod(invoke);
    type.addName(invoke);
    return type;
  }

  Collection<ProgramClass> all() {
    return byShape.values();
  }
}
