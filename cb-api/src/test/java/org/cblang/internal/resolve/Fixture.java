package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.internal.registry.Libraries;
import org.cblang.language.Feature;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.Variance;

/** Cb+'s resolver with no program around it, and short ways to write what it is asked. */
final class Fixture {
  static final Span NOWHERE = new Span(Source.of("test", ""), 0, 0);

  final Environment library = Libraries.cbPlus();
  final Resolver resolver =
      new Resolver(
          Language.of("C#", EnumSet.allOf(Feature.class), Set.of()),
          library,
          new WorkMeter(CompilerLimits.defaults(), diagnostic -> {}));
  final TypeParameterInfo t = new TypeParameterInfo("T", Variance.NONE, null);
  final TypeParameterInfo r = new TypeParameterInfo("R", Variance.NONE, null);

  /**
   * Reads a type such as {@code List<int?>[]}. Several type arguments are separated by {@code ;}
   * and do not nest.
   */
  Type type(String text) {
    if (text.endsWith("[]")) {
      return ArrayType.of(type(text.substring(0, text.length() - 2)));
    }
    if (text.endsWith("?")) {
      return resolver.nullable(type(text.substring(0, text.length() - 1)));
    }
    for (Type known : List.<Type>of(t, r)) {
      if (known.toString().equals(text)) {
        return known;
      }
    }
    for (BuiltinType builtin : BuiltinType.values()) {
      if (builtin.toString().equals(text) && !Numbers.isJavaNarrow(builtin)) {
        return builtin;
      }
    }
    int open = text.indexOf('<');
    List<Type> arguments =
        open < 0 ? List.of() : types(text.substring(open + 1, text.length() - 1).replace(';', ' '));
    String name = open < 0 ? text : text.substring(0, open);
    for (String namespace : library.namespaces()) {
      if (library.findType(namespace, name, arguments.size()) instanceof ClassType found) {
        return new ClassType(found.symbol(), arguments);
      }
    }
    throw new IllegalArgumentException(text);
  }

  List<Type> types(String texts) {
    return texts.isBlank()
        ? List.of()
        : Arrays.stream(texts.trim().split(" +", -1)).map(this::type).toList();
  }

  /** Reads an int constant, or else a variable of a type. */
  BoundExpression value(String text) {
    return text.matches("-?\\d+")
        ? new BoundConstant(NOWHERE, BuiltinType.INT, Integer.valueOf(text))
        : Variable.temporary(type(text), NOWHERE).at(NOWHERE);
  }

  /**
   * Reads parameters such as {@code int long= ...object[]}, where {@code =} marks a default and
   * {@code ...} means {@code params}.
   */
  MethodInstance method(String signature) {
    List<ParameterInfo> parameters = new ArrayList<>();
    for (String text : signature.trim().split(" +", -1)) {
      parameters.add(
          new ParameterInfo(
              "p" + parameters.size(),
              type(text.replace("...", "").replace("=", "")),
              RefKind.NONE,
              text.startsWith("..."),
              text.endsWith("="),
              null));
    }
    List<TypeParameterInfo> variables = new ArrayList<>(List.of(t, r));
    variables.removeIf(
        variable ->
            parameters.stream()
                .noneMatch(
                    parameter -> Substitution.mentions(parameter.type(), List.of(variable))));
    MethodInfo method =
        MethodInfo.builder(BuiltinType.STRING, signature.trim(), MethodInfo.Kind.METHOD)
            .typeParameters(variables)
            .signature(parameters, BuiltinType.VOID)
            .build();
    return new MethodInstance(method, BuiltinType.STRING);
  }

  /** Resolves a call among signatures that are separated by {@code /}. */
  Resolution resolve(String overloads, List<Argument> arguments) {
    return resolver.overloads.resolve(
        NOWHERE,
        Arrays.stream(overloads.split("/")).map(this::method).toList(),
        new Invocation(arguments));
  }

  List<Argument> arguments(String texts) {
    return Arrays.stream(texts.trim().split(" +", -1))
        .map(text -> Argument.of(value(text)))
        .toList();
  }
}
