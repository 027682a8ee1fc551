package org.cblang.internal.declare.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.ConstraintClause;
import org.cblang.ast.Identifier;
import org.cblang.internal.declare.parts.Accessibility;
import org.cblang.internal.declare.parts.TypeParameters;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypePart;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/** Gives the type parameters of generic types their bounds. */
public final class TypeConstraints {
  private TypeConstraints() {}

  /** Takes the types in source order, so that each comes after those around it. */
  public static void declare(ProgramSource program, List<TypeSource> types) {
    TypeParameters parameters = new TypeParameters(program, program.diagnostics);
    for (TypeSource type : types) {
      ProgramClass symbol = type.symbol;
      List<TypeVariable> own = symbol.ownTypeParameters();
      boolean isConstrained = false;
      for (TypePart part : type.parts) {
        List<ConstraintClause> clauses = part.declaration().constraints();
        if (clauses.isEmpty()) {
          continue;
        }
        List<Object> earlier = summary(own);
        for (int i = 0; isConstrained && i < own.size(); i++) {
          ((TypeParameterInfo) own.get(i)).setConstraints(List.of(), Set.of());
        }
        parameters.constrain(own, clauses, part.scope().header());
        if (isConstrained && !earlier.equals(summary(own))) {
          Identifier name = part.declaration().name();
          program.report(
              DeclarationProblem.PARTIAL_MISMATCH,
              name.span(),
              name.text(),
              "differ in their constraints");
        }
        isConstrained = true;
      }
      parameters.checkConsistent(own);
      for (TypeVariable parameter : own) {
        for (Type bound : ((TypeParameterInfo) parameter).bounds()) {
          Accessibility.checkMention(
              bound, symbol.modifiers(), symbol.outer(), type.name(), program.diagnostics);
        }
      }
    }
  }

  private static List<Object> summary(List<TypeVariable> parameters) {
    List<Object> summary = new ArrayList<>();
    for (TypeVariable parameter : parameters) {
      summary.add(((TypeParameterInfo) parameter).requirements());
      summary.add(new HashSet<>(((TypeParameterInfo) parameter).bounds()));
    }
    return summary;
  }
}
