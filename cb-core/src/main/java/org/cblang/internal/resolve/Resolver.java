package org.cblang.internal.resolve;

import java.util.List;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.internal.types.Primitives;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The answers for one compilation. Not thread-safe. */
public final class Resolver {
  public final Language language;
  public final Environment environment;
  public final WorkMeter meter;
  public final Subtyping subtyping;
  public final MemberLookup lookup;
  public final FunctionTypes functionTypes;
  public final Constraints constraints;
  public final HostTwins twins;

  /** The conversions that the dialect has. */
  public final Conversions conversions;

  /** Those of an argument to a library's or host's method, which takes any value as an object. */
  public final Conversions javaArguments;

  public final Overloads overloads;
  public final OperatorTable operators;

  // Many scripts need neither.
  private @Nullable Conversions cSharp;
  private @Nullable Candidates candidates;

  public Resolver(Language language, Environment environment, WorkMeter meter) {
    this.language = language;
    this.environment = environment;
    this.meter = meter;
    twins = new HostTwins(language, environment);
    subtyping = new Subtyping(environment, twins);
    lookup = new MemberLookup(language, environment);
    functionTypes = new FunctionTypes(environment, lookup);
    constraints = new Constraints(subtyping, lookup);
    conversions = new Conversions(language, subtyping, lookup, twins, Conversions.Reach.DIALECT);
    javaArguments =
        new Conversions(language, subtyping, lookup, twins, Conversions.Reach.JAVA_ARGUMENT);
    overloads = new Overloads(this);
    operators = new OperatorTable(this);
  }

  /**
   * Overloads are chosen as C# would, so that a call is refused rather than sent to another method.
   */
  private Conversions cSharp() {
    if (cSharp == null) {
      cSharp = new Conversions(language, subtyping, lookup, twins, Conversions.Reach.C_SHARP);
    }
    return cSharp;
  }

  Candidates candidates() {
    if (candidates == null) {
      candidates =
          new Candidates(cSharp(), subtyping, functionTypes, constraints, environment, twins);
    }
    return candidates;
  }

  Betterness betterness() {
    return new Betterness(cSharp(), functionTypes, subtyping, twins);
  }

  HostOverloads hostOverloads() {
    return new HostOverloads(environment, cSharp(), subtyping, twins);
  }

  /** Returns {@code T?} for a value type that is not nullable yet, and any other type as it is. */
  public Type nullable(Type type) {
    return OperatorTable.lift(environment, type);
  }

  /** Returns a type of the language with these type arguments; null if the library lacks it. */
  public @Nullable ClassType wellKnown(WellKnownType type, Type... arguments) {
    ClassInfo definition = environment.wellKnown(type);
    return definition == null ? null : new ClassType(definition, List.of(arguments));
  }

  /** Returns the best common type (standard, 12.6.3.15); null if there is none. */
  public @Nullable Type bestCommonType(List<BoundExpression> expressions) {
    return TypeInference.bestCommonType(conversions, subtyping, functionTypes, expressions);
  }

  /**
   * Returns the host's box that keeps the null of some results whose best common type is {@code
   * common}; null if none of them is a box.
   */
  public @Nullable Type commonBox(List<BoundExpression> results, @Nullable Type common) {
    boolean anyBoxed = false;
    for (BoundExpression result : results) {
      anyBoxed |= HostValues.isBoxed(result);
    }
    Type primitive = !anyBoxed || common != null ? common : bestCommonType(results);
    if (!anyBoxed || primitive == null || !Primitives.isPrimitive(primitive)) {
      return null;
    }
    Type box = HostValues.boxOf(environment, primitive);
    for (BoundExpression result : results) {
      if (!conversions.isImplicit(result, box)) {
        return null;
      }
    }
    return box;
  }
}
