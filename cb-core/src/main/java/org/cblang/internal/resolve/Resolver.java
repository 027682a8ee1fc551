package org.cblang.internal.resolve;

import java.util.List;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.WorkMeter;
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

  /** The conversions that the dialect has. */
  public final Conversions conversions;

  /** Those of an argument to a library's or host's method, which takes any value as an object. */
  public final Conversions javaArguments;

  public final Overloads overloads;
  public final OperatorTable operators;

  public Resolver(Language language, Environment environment, WorkMeter meter) {
    this.language = language;
    this.environment = environment;
    this.meter = meter;
    subtyping = new Subtyping(environment);
    lookup = new MemberLookup(language, environment);
    functionTypes = new FunctionTypes(environment, lookup);
    constraints = new Constraints(subtyping, lookup);
    conversions = new Conversions(language, subtyping, lookup, Conversions.Reach.DIALECT);
    javaArguments = new Conversions(language, subtyping, lookup, Conversions.Reach.JAVA_ARGUMENT);
    // Overloads are chosen as C# would, so that a call is refused rather than sent to another
    // method.
    Conversions cSharp = new Conversions(language, subtyping, lookup, Conversions.Reach.C_SHARP);
    Betterness betterness = new Betterness(cSharp, functionTypes, subtyping);
    overloads =
        new Overloads(
            language,
            meter,
            new Candidates(cSharp, subtyping, functionTypes, constraints),
            betterness);
    operators = new OperatorTable(language, environment, conversions, lookup, betterness);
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
}
