package org.cblang.internal.declare.inheritance;

import java.util.List;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.internal.declare.parts.Modifiers;
import org.cblang.internal.declare.parts.TypeParameters;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.resolve.Access;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Decides whether a method overrides an inherited one or hides it (standard, 15.6.5). */
public final class Overrides {
  private final ProgramSource program;
  private final TypeSource owner;

  public Overrides(ProgramSource program, TypeSource owner) {
    this.program = program;
    this.owner = owner;
  }

  /**
   * Returns a method or accessor, linked to the one that it overrides.
   *
   * @param mayNarrowResult false for the getter of a property that also has a setter
   */
  public MethodInfo link(MethodInfo method, Identifier at, boolean mayNarrowResult) {
    MethodInstance inherited = overridden(method, at);
    if (inherited == null) {
      return method;
    }
    TypeParameters.inherit(method.typeParameters(), inherited);
    String objection = objection(method, inherited, mayNarrowResult);
    if (objection != null) {
      program.report(
          DeclarationProblem.OVERRIDE_MISMATCH, at.span(), at.text(), inherited, objection);
    }
    Set<Modifier> modifiers = Modifiers.copy(method.modifiers());
    modifiers.remove(Modifier.VIRTUAL);
    modifiers.add(Modifier.OVERRIDE);
    return method.toBuilder().modifiers(modifiers).overridden(inherited.method()).build();
  }

  private @Nullable MethodInstance overridden(MethodInfo method, Identifier at) {
    boolean explicit = method.is(Modifier.OVERRIDE);
    boolean mustFit = program.has(Rule.VIRTUAL_OVERRIDES);
    boolean implicit = program.has(Rule.IMPLICIT_VIRTUAL) && !method.isStatic();
    if ((!explicit && !mustFit && !implicit)
        || owner.holdsFunctions
        || InheritedMethods.hasError(method)) {
      return null;
    }
    MethodInstance inherited = nearest(method, mustFit, at.span());
    if (inherited == null || (!mustFit && !Modifiers.isOverridable(inherited.method()))) {
      if (explicit && !owner.isDamaged()) {
        Problem problem = DeclarationProblem.NOTHING_TO_OVERRIDE;
        if (inherited == null && program.diagnostics.wantsSuggestions()) {
          List<String> names = program.resolver.lookup.names(owner.symbol.parent());
          program.diagnostics.reportMisspelt(problem, at.span(), at.text(), names, at.text());
        } else {
          String hint = inherited == null ? null : "'" + inherited + "' is not virtual";
          program.diagnostics.reportWithHint(problem, at.span(), hint, at.text());
        }
      }
      return null;
    }
    return method.isStatic() && inherited.method().isStatic() ? null : inherited;
  }

  private @Nullable String objection(
      MethodInfo method, MethodInstance inherited, boolean mayNarrowResult) {
    MethodInfo original = inherited.method();
    Type result = inherited.resultType();
    if (method.isStatic() != original.isStatic()) {
      return "only one of them is static";
    } else if (!method.parameterTypes().equals(inherited.parameterTypes())) {
      return "the parameter types differ";
    } else if (!method.type().equals(result)
        && result != BuiltinType.ERROR
        && !(mayNarrowResult && isCovariant(method.type(), result))) {
      return "the result type must be '" + result + "'";
    } else if (!Modifiers.access(method.modifiers())
        .equals(Modifiers.access(original.modifiers()))) {
      return "the access modifiers differ";
    }
    return InheritedMethods.difference(
        new MethodInstance(method, owner.symbol.selfType()), inherited);
  }

  private boolean isCovariant(Type narrow, Type wide) {
    return program.has(Feature.COVARIANT_RETURNS)
        && TypeFacts.isReferenceType(narrow)
        && program.resolver.subtyping.isSubtype(narrow, wide);
  }

  /** Finds the nearest visible inherited method with a method's signature, or just its name. */
  private @Nullable MethodInstance nearest(MethodInfo method, boolean byNameAlone, Span span) {
    for (Type level : program.resolver.lookup.levels(owner.symbol.parent())) {
      List<MethodInstance> candidates = InheritedMethods.declaredIn(program, level, method.name());
      program.charge(1 + candidates.size(), span);
      MethodInstance found = null;
      for (MethodInstance declared : candidates) {
        MethodInstance candidate =
            InheritedMethods.withTypeParameters(declared, method.typeParameters());
        boolean matches =
            byNameAlone
                || (InheritedMethods.haveSameShape(method, declared.method())
                    && method.parameterTypes().equals(candidate.parameterTypes()));
        // A plain method that is named like an accessor hides no property.
        boolean hides =
            declared.method().kind() == method.kind()
                || method.kind() != MethodInfo.Kind.ACCESSOR
                || Modifiers.isOverridable(declared.method());
        if (!matches || !hides || !isAccessible(declared.method())) {
          continue;
        }
        if (found == null) {
          found = candidate;
        } else if (level instanceof ClassType generic
            && generic.symbol() instanceof ProgramClass
            && !generic.arguments().isEmpty()) {
          program.report(
              DeclarationProblem.OVERRIDE_MISMATCH,
              span,
              method.name(),
              found,
              "here '" + declared + "' has the same signature");
        }
      }
      if (found != null) {
        return found;
      }
      // A property that a class introduces hides both accessors, whichever it has itself.
      ProgramClass declaring = ProgramClass.of(level);
      PropertyInfo hiding =
          declaring == null ? null : InheritedMethods.propertyIntroducing(declaring, method.name());
      if (hiding != null && isAccessible(hiding.someAccessor())) {
        break;
      }
    }
    return null;
  }

  private boolean isAccessible(MemberInfo member) {
    return Access.allows(member.modifiers(), member.owner(), owner.symbol, null);
  }
}
