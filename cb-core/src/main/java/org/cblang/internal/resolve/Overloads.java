package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundTypeOf;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Chooses among methods of one name (standard, 12.6.4). */
public final class Overloads {
  /** With this many overloads, an answer is worth remembering. As many answers are kept. */
  private static final int MANY = 64;

  private final Map<List<Object>, Resolution> answers = new HashMap<>();
  private final Language language;
  private final WorkMeter meter;
  private final Resolver resolver;

  Overloads(Resolver resolver) {
    this.resolver = resolver;
    this.language = resolver.language;
    this.meter = resolver.meter;
  }

  /** Resolves a call at {@code span} among {@code methods}, which come nearest first. */
  public Resolution resolve(Span span, List<MethodInstance> methods, Invocation call) {

    List<Object> question = methods.size() < MANY ? null : question(methods, call);
    Resolution known = question == null ? null : answers.get(question);
    if (known != null) {
      meter.charge(methods.size(), span);
      return known;
    }
    Resolution resolution =
        !methods.isEmpty() && methods.get(0).method().isHost()
            ? resolveForHost(span, methods, call)
            : resolveAnew(span, methods, call);
    if (question != null && answers.size() < MANY) {
      answers.put(question, resolution);
    }
    return resolution;
  }

  /** Returns all that an answer depends on; null if an argument is more than its type. */
  private static @Nullable List<Object> question(List<MethodInstance> methods, Invocation call) {
    List<Object> question = new ArrayList<>(List.of(call.form()));
    for (Argument argument : call.arguments()) {
      BoundExpression value = argument.value();
      if (value instanceof BoundUnconverted
          || value instanceof BoundTypeOf
          || HostValues.isHostValue(value)
          || !isPlain(value.type())) {
        return null;
      }
      question.addAll(
          Arrays.asList(
              argument.name(),
              argument.refKind(),
              value.type(),
              value instanceof BoundConstant constant ? constant.value() : null));
    }
    for (MethodInstance method : methods) {
      if (!isPlain(method.owner())) {
        return null;
      }
      question.add(method.method());
    }
    return call.typeArguments().isEmpty() ? question : null;
  }

  private static boolean isPlain(Type type) {
    return type instanceof BuiltinType
        || (type instanceof ClassType named && named.arguments().isEmpty());
  }

  /** Asks with the arguments as Java has them first, and settles a tie as release 1.0 did. */
  private Resolution resolveForHost(Span span, List<MethodInstance> methods, Invocation call) {
    Invocation inJava = HostOverloads.asInJava(call);
    Resolution resolution = resolveAnew(span, methods, inJava == null ? call : inJava);
    if (resolution.best() == null) {
      return inJava == null ? resolution : resolveAnew(span, methods, call);
    }
    if (resolution.ambiguousWith() == null) {
      return resolution;
    }
    Resolution unboxed =
        resolveAnew(span, methods, HostOverloads.unboxed(inJava == null ? call : inJava));
    Candidate best = HostOverloads.winnerInFirstRelease(unboxed);
    return best == null ? resolution : new Resolution(best, null, unboxed.candidates());
  }

  private Resolution resolveAnew(Span span, List<MethodInstance> methods, Invocation call) {
    meter.charge(methods.size() * (1L + call.arguments().size()), span);
    List<Candidate> tried = new ArrayList<>(methods.size());
    List<Candidate> applicable = new ArrayList<>(2);
    List<Candidate> hiding = new ArrayList<>(1);
    boolean byCount = language.has(Rule.OVERLOADING_BY_COUNT);
    for (MethodInstance method : methods) {
      if (call.form() != Invocation.Form.EXTENSION && isHidden(method, hiding)) {
        continue;
      }
      Candidate candidate = resolver.candidates().judge(method, call);
      tried.add(candidate);
      if (candidate.isApplicable()) {
        applicable.add(candidate);
      }
      boolean hides =
          candidate.isApplicable()
              || (byCount && candidate.verdict() != Candidate.Verdict.ARGUMENT_COUNT);
      if (hides
          && (hiding.isEmpty()
              || method.method().linkage() != null
              || !introducer(method).equals(introducer(hiding.get(hiding.size() - 1).method())))) {
        hiding.add(candidate);
      }
    }
    if (applicable.size() < 2) {
      return new Resolution(applicable.isEmpty() ? null : applicable.get(0), null, tried);
    }
    meter.charge(4L * applicable.size() * call.arguments().size(), span);
    return choose(applicable, call.arguments(), tried);
  }

  private Resolution choose(List<Candidate> all, List<Argument> arguments, List<Candidate> tried) {
    HostOverloads hosts = resolver.hostOverloads();
    List<Candidate> applicable = hosts.withoutHostConversions(all, arguments);
    Resolution resolution = best(applicable, arguments, tried);
    boolean isAmbiguous = resolution.ambiguousWith() != null;
    Candidate inJava =
        isAmbiguous || HostOverloads.needsJavasChoice(arguments)
            ? hosts.java().choose(isAmbiguous ? all : applicable, arguments)
            : null;
    if (inJava != null) {
      return new Resolution(inJava, null, tried);
    }
    boolean startsWithChar =
        !arguments.isEmpty() && arguments.get(0).value().type() == BuiltinType.CHAR;
    if (!isAmbiguous
        && !(startsWithChar && ReleaseOneCalls.isMathOnChars(applicable.get(0), arguments))) {
      return new Resolution(
          HostOverloads.keepingNull(
              Objects.requireNonNull(resolution.best()), applicable, arguments),
          null,
          tried);
    }
    for (Candidate candidate : applicable) {
      if (ReleaseOneCalls.tookNullFirst(candidate, arguments)
          || HostOverloads.takesArrayAsSequence(candidate, arguments)) {
        return new Resolution(candidate, null, tried);
      }
    }
    List<Candidate> classic = ReleaseOneCalls.withoutNewNumbers(applicable, arguments);
    return classic.isEmpty() ? resolution : best(classic, arguments, tried);
  }

  @SuppressWarnings("ReferenceEquality") // Two equal candidates are an ambiguity.
  private Resolution best(
      List<Candidate> applicable, List<Argument> arguments, List<Candidate> tried) {
    Betterness betterness = resolver.betterness();
    Candidate best = applicable.get(0);
    for (Candidate other : applicable) {
      best = other != best && betterness.isBetter(other, best, arguments) ? other : best;
    }
    for (Candidate other : applicable) {
      if (other != best && !betterness.isBetter(best, other, arguments)) {
        return new Resolution(best, other, tried);
      }
    }
    return new Resolution(best, null, tried);
  }

  /** A method of a base class takes no part once one of a derived class applies. */
  private static boolean isHidden(MethodInstance method, List<Candidate> nearer) {
    for (int i = 0; i < nearer.size(); i++) {
      Candidate candidate = nearer.get(i);
      Type owner = introducer(candidate.method());
      Type own = introducer(method);
      boolean inScript = candidate.method().method().linkage() == null;
      // Among Java's classes the environment has settled hiding already, but not for 'object'.
      if (!owner.equals(own)
          && (own == BuiltinType.OBJECT
              ? inScript || candidate.targets().equals(method.method().parameterTypes())
              : inScript && Supertypes.derives(owner, own))) {
        return true;
      }
    }
    return false;
  }

  /** An override belongs to the class that introduced the method. */
  private static Type introducer(MethodInstance instance) {
    MethodInfo method = instance.method();
    while (method.overridden() != null) {
      method = method.overridden();
    }
    return method.owner();
  }
}
