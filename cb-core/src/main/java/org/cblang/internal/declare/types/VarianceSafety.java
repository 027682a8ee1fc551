package org.cblang.internal.declare.types;

import java.util.Objects;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.source.Span;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.Variance;

/**
 * Checks that {@code out} type parameters only come out, and {@code in} ones only go in (standard,
 * 18.2.3.2).
 */
public final class VarianceSafety {
  private final ProgramSource program;

  private VarianceSafety(ProgramSource program) {
    this.program = program;
  }

  public static void check(ProgramSource program, ProgramClass type) {
    TypeVariable variant = null;
    for (TypeVariable parameter : type.typeParameters()) {
      variant = varianceOf(parameter) == Variance.NONE ? variant : parameter;
    }
    if (variant == null) {
      return;
    }
    if (!type.isInterface() && type.kind() != TypeKind.DELEGATE) {
      program.report(
          DeclarationProblem.INVALID_MEMBER,
          type.place(),
          "an interface with 'in' or 'out'",
          "nested classes, structs or enums");
      return;
    }
    VarianceSafety safety = new VarianceSafety(program);
    for (ClassType extended : type.interfaces()) {
      safety.require(extended, Variance.OUT, type.place());
    }
    for (MethodInfo method : type.methods()) {
      if (!method.isStatic()) {
        safety.check(method);
      }
    }
  }

  private void check(MethodInfo method) {
    Span place = Objects.requireNonNull(method.place());
    require(method.type(), Variance.OUT, place);
    for (ParameterInfo parameter : method.parameters()) {
      require(
          parameter.type(),
          parameter.refKind() == RefKind.NONE ? Variance.IN : Variance.NONE,
          Objects.requireNonNullElse(parameter.place(), place));
    }
    for (TypeVariable parameter : method.typeParameters()) {
      for (Type bound : ((TypeParameterInfo) parameter).bounds()) {
        require(bound, Variance.IN, place);
      }
    }
  }

  /** Takes the way that values of the type flow, which is {@code NONE} for both ways. */
  private void require(Type type, Variance flow, Span place) {
    if (type instanceof TypeVariable parameter) {
      Variance declared = varianceOf(parameter);
      if (declared != Variance.NONE && declared != flow) {
        boolean isOut = declared == Variance.OUT;
        program.report(
            DeclarationProblem.UNSAFE_VARIANCE,
            place,
            parameter,
            isOut ? "out" : "in",
            isOut ? "go in" : "come out");
      }
    } else if (ArrayTypes.rank(type) > 0) {
      require(ArrayTypes.element(type), flow, place);
    } else if (type instanceof ClassType named) {
      for (int i = 0; i < named.arguments().size(); i++) {
        Variance position = varianceOf(named.symbol().typeParameters().get(i));
        require(named.arguments().get(i), combine(flow, position), place);
      }
    }
  }

  private static Variance combine(Variance flow, Variance position) {
    if (flow == Variance.NONE || position == Variance.NONE) {
      return Variance.NONE;
    }
    return flow == position ? Variance.OUT : Variance.IN;
  }

  private static Variance varianceOf(TypeVariable parameter) {
    return parameter instanceof TypeParameterInfo known ? known.variance() : Variance.NONE;
  }
}
