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
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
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
    if (!isAmbiguous && !isMathOnChars(applicable.get(0), arguments)) {
      return new Resolution(
          HostOverloads.keepingNull(
              Objects.requireNonNull(resolution.best()), applicable, arguments),
          null,
          tried);
    }
    for (Candidate candidate : applicable) {
      if (tookNullFirst(candidate, arguments)
          || HostOverloads.takesArrayAsSequence(candidate, arguments)) {
        return new Resolution(candidate, null, tried);
      }
    }
    return withoutNewNumbers(applicable, arguments, resolution);
  }

  /**
   * {@code Math.Max('a', 'b')} is a {@code ushort} in C#, but was an {@code int} in release 1.0.
   */
  private static boolean isMathOnChars(Candidate candidate, List<Argument> arguments) {
    for (Argument argument : arguments) {
      if (argument.value().type() != BuiltinType.CHAR) {
        return false;
      }
    }
    return candidate.method().method().owner() instanceof ClassType owner
        && owner.symbol().fullName().equals("System.Math");
  }

  /**
   * {@code list.Sort(null)} is ambiguous in C#, but compiled in release 1.0, whose library had one
   * overload of that shape. So did a few calls on text, and a dictionary's constructor.
   */
  private static boolean tookNullFirst(Candidate candidate, List<Argument> arguments) {
    MethodInfo method = candidate.method().method();
    boolean isLibrary =
        method.owner() == BuiltinType.STRING
            || (method.owner() instanceof ClassType owner
                && owner.symbol().fullName().startsWith("System."));
    if (method.linkage() == null || !isLibrary) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).value().type() == BuiltinType.NULL) {
        Type target = candidate.targets().get(i);
        return switch (method.name()) {
          case "Sort" ->
              arguments.size() == 1
                  && target instanceof ClassType c
                  && c.symbol().name().equals("IComparer");
          case "Split" -> arguments.size() == 3 && target instanceof ArrayType;
          case "Append", "Insert" -> target == BuiltinType.STRING;
          case "Format", "AppendFormat" -> i == 0 && target == BuiltinType.STRING;
          default ->
              method.isConstructor()
                  && arguments.size() == 1
                  && target instanceof ClassType c
                  && c.symbol().name().equals("IDictionary");
        };
      }
    }
    return false;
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

  /**
   * {@code Math.Max('a', 1)} and {@code Math.Round(1, mode)} are ambiguous in C#, but compiled in
   * release 1.0, whose library had no {@code ushort}, and no modes for {@code decimal}.
   */
  private Resolution withoutNewNumbers(
      List<Candidate> applicable, List<Argument> arguments, Resolution ambiguous) {
    boolean hasChar = false;
    boolean hasMode = false;
    for (Argument argument : arguments) {
      hasChar |= argument.value().type() == BuiltinType.CHAR;
      hasMode |= TypeFacts.enumUnderlying(argument.value().type()) != null;
    }
    List<Candidate> classic = new ArrayList<>();
    for (Candidate candidate : applicable) {
      List<Type> targets = candidate.targets();
      if (candidate.method().method().linkage() == null
          || !(targets.contains(BuiltinType.UINT16)
              || targets.contains(BuiltinType.UINT32)
              || targets.contains(BuiltinType.UINT64)
              || (hasMode && targets.contains(BuiltinType.DECIMAL)))) {
        classic.add(candidate);
      }
    }
    return (hasChar || hasMode) && !classic.isEmpty()
        ? best(classic, arguments, ambiguous.candidates())
        : ambiguous;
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
