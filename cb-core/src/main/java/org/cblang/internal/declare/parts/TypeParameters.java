package org.cblang.internal.declare.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.Constraint;
import org.cblang.ast.ConstraintClause;
import org.cblang.ast.Identifier;
import org.cblang.ast.TypeName;
import org.cblang.ast.TypeParameter;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.Variance;
import org.jspecify.annotations.Nullable;

/** Declares type parameters and their constraints (standard, 15.2.3 and 15.2.5). */
public final class TypeParameters {
  /** The most ways that lead from one type parameter to others. Every use of it walks them. */
  private static final int MAX_DEPENDENCIES = 128;

  private final ProgramSource program;
  private final Diagnostics diagnostics;

  public TypeParameters(ProgramSource program, Diagnostics diagnostics) {
    this.program = program;
    this.diagnostics = diagnostics;
  }

  /** Makes the symbols, with just the constraints that name no type: those decide what T? is. */
  public List<TypeVariable> declare(
      Identifier owner,
      List<TypeParameter> parameters,
      List<ConstraintClause> clauses,
      boolean mayVary) {
    List<TypeVariable> declared = new ArrayList<>();
    Map<String, TypeParameterInfo> byName = new HashMap<>();
    program.charge((long) parameters.size() * parameters.size() / 8, owner.span());
    for (TypeParameter parameter : parameters) {
      Identifier name = parameter.name();
      TypeParameterInfo symbol =
          new TypeParameterInfo(
              name.text(), mayVary ? parameter.variance() : Variance.NONE, name.span());
      declared.add(symbol);
      if (byName.putIfAbsent(name.text(), symbol) != null) {
        invalidParameter(name, "is declared twice");

      } else if (!mayVary && parameter.variance() != Variance.NONE) {
        invalidParameter(name, "can be 'in' or 'out' only in an interface or a delegate");
      }
    }
    for (ConstraintClause clause : clauses) {
      TypeParameterInfo symbol = byName.get(clause.name().text());
      if (symbol != null) {
        symbol.setConstraints(List.of(), requirements(clause));
      }
    }
    return declared;
  }

  /** Resolves and checks the clauses, and gives each parameter its bounds. */
  public void constrain(
      List<TypeVariable> parameters, List<ConstraintClause> clauses, TypeScope scope) {
    Set<TypeParameterInfo> constrained = new HashSet<>();
    for (ConstraintClause clause : clauses) {
      TypeParameterInfo symbol = named(parameters, clause.name());
      if (symbol != null && !constrained.add(symbol)) {
        invalidParameter(clause.name(), "already has a 'where' clause");
      } else if (symbol != null) {
        symbol.setConstraints(bounds(symbol, clause, scope), requirements(clause));
        checkDependencies(parameters, symbol, clause.name());
      }
    }
  }

  /**
   * Prepares the type parameters of a method that will {@link #inherit} its constraints. Until
   * then, {@code T?} is a nullable value type unless a clause says {@code class} or {@code
   * default}.
   */
  public void awaitInherited(List<TypeVariable> parameters, List<ConstraintClause> clauses) {
    for (TypeVariable parameter : parameters) {
      ((TypeParameterInfo) parameter)
          .setConstraints(List.of(), Set.of(TypeParameterInfo.Requirement.VALUE_TYPE));
    }
    for (ConstraintClause clause : clauses) {
      TypeParameterInfo symbol = named(parameters, clause.name());
      if (symbol == null) {
        continue;
      }
      symbol.setConstraints(List.of(), requirements(clause));
      for (Constraint constraint : clause.constraints()) {
        Constraint.Form form = constraint.form();
        if (form != Constraint.Form.CLASS
            && form != Constraint.Form.STRUCT
            && form != Constraint.Form.DEFAULT) {
          invalid(symbol, constraint.span(), "it inherits those of the method that it replaces");
        }
      }
    }
  }

  /** Finds the type parameter that a clause is about, or reports that there is none. */
  private @Nullable TypeParameterInfo named(List<TypeVariable> parameters, Identifier name) {
    for (TypeVariable parameter : parameters) {
      if (parameter.toString().equals(name.text())) {
        return (TypeParameterInfo) parameter;
      }
    }
    invalidParameter(name, "is not one that this declaration has");
    return null;
  }

  /** Reports a parameter whose bounds no one type can meet, once all classes have their parents. */
  public void checkConsistent(List<TypeVariable> parameters) {
    for (TypeVariable variable : parameters) {
      TypeParameterInfo parameter = (TypeParameterInfo) variable;
      Span place = Objects.requireNonNull(parameter.place());
      List<Type> classes = new ArrayList<>();
      addClassBounds(parameter, classes);
      Type narrowest = BuiltinType.OBJECT;
      for (Type bound : classes) {
        boolean fitsValues =
            TypeFacts.is(bound, WellKnownType.ENUM)
                || TypeFacts.is(bound, WellKnownType.VALUE_TYPE);
        if (TypeFacts.isValueType(parameter) && !fitsValues) {
          invalid(parameter, place, "a struct cannot derive from '" + bound + "'");
        } else if (Supertypes.derives(bound, narrowest)) {
          narrowest = bound;
        } else if (!Supertypes.derives(narrowest, bound)) {
          invalid(parameter, place, "no type derives from '" + narrowest + "' and '" + bound + "'");
        }
      }
    }
  }

  /**
   * Tells whether two methods have the same constraints. The second has the first's type parameters
   * as arguments.
   */
  public static boolean agree(MethodInstance first, MethodInstance second) {
    List<TypeVariable> ours = first.method().typeParameters();
    List<TypeVariable> theirs = second.method().typeParameters();
    for (int i = 0; i < ours.size(); i++) {
      TypeParameterInfo our = (TypeParameterInfo) ours.get(i);
      TypeParameterInfo their = (TypeParameterInfo) theirs.get(i);
      if (!our.requirements().equals(their.requirements())
          || !new HashSet<>(boundsIn(first, our)).equals(new HashSet<>(boundsIn(second, their)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Gives an override or explicit implementation the constraints of the method that it replaces.
   */
  public static void inherit(List<TypeVariable> ours, MethodInstance replaced) {
    for (int i = 0; i < ours.size(); i++) {
      TypeParameterInfo their = (TypeParameterInfo) replaced.method().typeParameters().get(i);
      ((TypeParameterInfo) ours.get(i))
          .setConstraints(boundsIn(replaced, their), their.requirements());
    }
  }

  private static List<Type> boundsIn(MethodInstance method, TypeParameterInfo parameter) {
    List<Type> bounds = new ArrayList<>();
    for (Type declared : parameter.bounds()) {
      Type bound = method.substitute(declared);
      if (bound != BuiltinType.OBJECT) {
        bounds.add(bound);
      }
    }
    return bounds;
  }

  private static Set<TypeParameterInfo.Requirement> requirements(ConstraintClause clause) {
    Set<TypeParameterInfo.Requirement> all = EnumSet.noneOf(TypeParameterInfo.Requirement.class);
    for (Constraint constraint : clause.constraints()) {
      switch (constraint.form()) {
        case CLASS -> all.add(TypeParameterInfo.Requirement.REFERENCE_TYPE);
        case STRUCT -> all.add(TypeParameterInfo.Requirement.VALUE_TYPE);
        case NEW -> all.add(TypeParameterInfo.Requirement.CONSTRUCTOR);
        case UNMANAGED ->
            Collections.addAll(
                all,
                TypeParameterInfo.Requirement.VALUE_TYPE,
                TypeParameterInfo.Requirement.UNMANAGED);
        case TYPE, NOT_NULL, DEFAULT -> {}
      }
    }
    return all;
  }

  /** Resolves the types in a clause, and checks the order of all its constraints. */
  private List<Type> bounds(TypeParameterInfo parameter, ConstraintClause clause, TypeScope scope) {
    Set<Type> bounds = new LinkedHashSet<>();
    List<Constraint> constraints = clause.constraints();
    for (int i = 0; i < constraints.size(); i++) {
      Constraint constraint = constraints.get(i);
      TypeName name = constraint.type();
      String objection;
      if (name == null) {
        objection = keywordObjection(constraints, i);
      } else {
        Type bound = program.types.resolveStorable(name, scope, diagnostics);
        if (bound == BuiltinType.ERROR) {
          parameter.markDamaged();
        }
        objection = bound == BuiltinType.ERROR ? null : typeObjection(bound, constraints, i);
        if (objection == null && bound != BuiltinType.ERROR && !bounds.add(bound)) {
          objection = "it is listed twice";
        }
      }
      if (objection != null) {
        invalid(parameter, constraint.span(), objection);
      }
    }
    return new ArrayList<>(bounds);
  }

  private static @Nullable String keywordObjection(List<Constraint> constraints, int position) {
    Constraint.Form form = constraints.get(position).form();
    Constraint.Form first = constraints.get(0).form();
    if (form == Constraint.Form.DEFAULT) {
      return "'default' is only for an override or an explicit implementation";
    } else if (form != Constraint.Form.NEW) {
      return position == 0 ? null : "it must come first, and alone of its kind";
    } else if (first == Constraint.Form.STRUCT || first == Constraint.Form.UNMANAGED) {
      return "every struct already has 'new()'";
    }
    return position == constraints.size() - 1 ? null : "'new()' must come last";
  }

  private static @Nullable String typeObjection(
      Type bound, List<Constraint> constraints, int position) {
    if (bound instanceof TypeParameterInfo other) {
      return TypeFacts.isValueType(other) ? "no type derives from a struct" : null;
    }
    ClassInfo symbol = ClassInfo.of(bound);
    if (symbol != null && symbol.isInterface()) {
      return null;
    }
    boolean isEnum = TypeFacts.is(bound, WellKnownType.ENUM);
    boolean isDelegate =
        TypeFacts.is(bound, WellKnownType.DELEGATE)
            || TypeFacts.is(bound, WellKnownType.MULTICAST_DELEGATE);
    if (bound == BuiltinType.OBJECT
        || TypeFacts.is(bound, WellKnownType.ARRAY)
        || TypeFacts.is(bound, WellKnownType.VALUE_TYPE)) {
      return "'" + bound + "' is a special class";
    }
    if (symbol == null || (isSealedInCSharp(symbol) && !isEnum && !isDelegate)) {
      return "no type derives from '" + bound + "'";
    }
    Constraint.Form first = constraints.get(0).form();
    boolean mayFollow =
        first == Constraint.Form.NOT_NULL
            || (isEnum && first != Constraint.Form.TYPE)
            || (isDelegate && first == Constraint.Form.CLASS);
    return position == 0 || (position == 1 && mayFollow)
        ? null
        : "a class must come first, and not with 'class' or 'struct'";
  }

  /** A Java class that scripts cannot extend may still have subclasses. */
  private static boolean isSealedInCSharp(ClassInfo type) {
    Class<?> javaClass = type.javaClass();
    return type.is(Modifier.SEALED)
        && (javaClass == null
            || type.kind() != TypeKind.CLASS
            || java.lang.reflect.Modifier.isFinal(javaClass.getModifiers()));
  }

  /** A new clause may lengthen the chains of the parameters that were constrained before it. */
  private void checkDependencies(
      List<TypeVariable> parameters, TypeParameterInfo changed, Identifier name) {
    for (TypeVariable parameter : parameters) {
      int left = follow((TypeParameterInfo) parameter, MAX_DEPENDENCIES);
      program.charge(MAX_DEPENDENCIES - left, name.span());
      if (left < 0) {
        invalidParameter(name, "depends on itself, or on too many others");
        changed.setConstraints(List.of(), changed.requirements());
        return;
      }
    }
  }

  private static int follow(TypeParameterInfo parameter, int allowed) {
    int left = allowed;
    for (Type bound : parameter.bounds()) {
      if (bound instanceof TypeParameterInfo next && left >= 0) {
        left = follow(next, left - 1);
      }
    }
    return left;
  }

  private static void addClassBounds(TypeParameterInfo parameter, List<Type> classes) {
    for (Type bound : parameter.bounds()) {
      if (bound instanceof TypeParameterInfo next) {
        addClassBounds(next, classes);
      } else if (!TypeFacts.is(bound, TypeKind.INTERFACE)) {
        classes.add(bound);
      }
    }
  }

  private void invalidParameter(Identifier name, String why) {
    diagnostics.report(DeclarationProblem.INVALID_TYPE_PARAMETER, name.span(), name.text(), why);
  }

  private void invalid(TypeParameterInfo parameter, Span span, String why) {
    diagnostics.report(DeclarationProblem.INVALID_CONSTRAINT, span, parameter, why);
  }
}
