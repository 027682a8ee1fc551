package org.cblang.internal.editor.names;

import com.google.common.collect.Lists;
import com.google.common.collect.Ordering;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Overloaded;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Argument;
import org.cblang.internal.resolve.Candidate;
import org.cblang.internal.resolve.Invocation;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** A method that a call may mean, with the type arguments that are known so far. */
public record Overload(MethodInstance method, boolean isExtension) {
  private static final Ordering<Overload> BY_PARAMETER_COUNT =
      Ordering.from(Comparator.comparingInt(each -> each.parameters().size()));

  /** Returns the methods of a group that can be called, those with fewer parameters first. */
  public static List<Overload> of(Binder binder, Overloaded group) {
    List<Overload> own = of(group.callable());
    BoundExpression receiver = group.extended();
    if (receiver != null) {
      own.addAll(extensions(binder, receiver, group.name()));
    }
    return own;
  }

  /** Returns the extension methods of a name that take a receiver. */
  static List<Overload> extensions(Binder binder, BoundExpression receiver, String name) {
    List<Overload> extensions = new ArrayList<>();
    for (List<MethodInfo> level : binder.types().extensionMethods(name, binder.typeScope)) {
      for (MethodInfo method : level) {
        MethodInstance applied =
            apply(
                binder,
                new Overload(new MethodInstance(method, method.owner()), true),
                Argument.listOf(receiver));
        if (applied != null) {
          extensions.add(new Overload(applied, true));
        } else if (fitsSeveralWays(binder, receiver.type(), method)) {
          extensions.add(new Overload(new MethodInstance(method, method.owner()), true));
        }
      }
    }
    return BY_PARAMETER_COUNT.sortedCopy(extensions);
  }

  /**
   * A sequence of two kinds of elements takes an extension method once its type arguments are
   * written.
   */
  private static boolean fitsSeveralWays(Binder binder, Type receiver, MethodInfo method) {
    ClassInfo wanted = ClassInfo.of(method.parameterTypes().get(0));
    return wanted != null
        && !method.typeParameters().isEmpty()
        && binder.resolver.subtyping.supertypes(receiver).stream()
                .filter(each -> each.symbol().equals(wanted))
                .count()
            > 1;
  }

  public static List<Overload> of(List<MethodInstance> methods) {
    return BY_PARAMETER_COUNT.sortedCopy(
        Lists.transform(methods, method -> new Overload(method, false)));
  }

  /**
   * Tries the first arguments of an unfinished call, which also gives lambdas among them the types
   * of their parameters. Returns the method with what they tell of its type arguments, or null if
   * they do not fit it.
   */
  public static @Nullable MethodInstance apply(
      Binder binder, Overload overload, List<Argument> arguments) {
    MethodInfo method = overload.method.method();
    if (arguments.isEmpty()) {
      return overload.method;
    }
    List<ParameterInfo> parameters = method.parameters();
    boolean arePositional = arguments.stream().allMatch(argument -> argument.name() == null);
    List<ParameterInfo> given = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      ParameterInfo parameter = parameters.get(i);
      if (arePositional ? i < arguments.size() : isGiven(parameter, i, arguments)) {
        given.add(parameter);
      }
    }
    List<TypeVariable> told = new ArrayList<>();
    for (TypeVariable variable : method.typeParameters()) {
      if (given.stream()
          .anyMatch(parameter -> Substitution.mentions(parameter.type(), List.of(variable)))) {
        told.add(variable);
      }
    }
    MethodInfo shortened =
        method.toBuilder().typeParameters(told).signature(given, BuiltinType.VOID).build();
    Invocation call =
        new Invocation(
            List.of(),
            arguments,
            overload.isExtension ? Invocation.Form.EXTENSION : Invocation.Form.CALL);
    Candidate fit =
        binder
            .resolver
            .overloads
            .resolve(
                arguments.get(0).written(),
                List.of(new MethodInstance(shortened, overload.method.owner())),
                call)
            .best();
    return fit == null
        ? null
        : new MethodInstance(
            method,
            overload.method.owner(),
            Substitution.apply(
                List.<Type>copyOf(method.typeParameters()), told, fit.method().typeArguments()));
  }

  private static boolean isGiven(ParameterInfo parameter, int index, List<Argument> arguments) {
    return (index < arguments.size() && arguments.get(index).name() == null)
        || arguments.stream().anyMatch(argument -> parameter.name().equals(argument.name()));
  }

  /** Returns the parameters that a call writes arguments for. */
  public List<ParameterInfo> parameters() {
    List<ParameterInfo> all = method.method().parameters();
    return all.subList(isExtension ? 1 : 0, all.size());
  }

  public Type parameterType(int index) {
    return method.parameterType(index + (isExtension ? 1 : 0));
  }

  public List<String> spelledParameters() {
    List<String> spelled = new ArrayList<>();
    for (ParameterInfo parameter : parameters()) {
      spelled.add(Spellings.parameter(parameter, parameterType(spelled.size())));
    }
    return spelled;
  }

  /** Returns the declaration up to its parenthesis. */
  public String head(String name, Functions functions) {
    MethodInfo declared = method.method();
    if (declared.isConstructor()) {
      return method.owner() + "(";
    }
    boolean isBare = functions.contains(name, declared);
    List<? extends Type> typeArguments =
        method.typeArguments().isEmpty() ? declared.typeParameters() : method.typeArguments();
    return method.resultType()
        + " "
        + (isBare ? "" : (isExtension ? method.parameterType(0) : method.owner()) + ".")
        + name
        + (typeArguments.isEmpty() ? "" : "<" + Diagnostics.join(typeArguments) + ">")
        + "(";
  }

  public String declaration(String name, Functions functions) {
    return head(name, functions) + String.join(", ", spelledParameters()) + ")";
  }
}
