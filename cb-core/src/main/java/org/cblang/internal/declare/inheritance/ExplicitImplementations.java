package org.cblang.internal.declare.inheritance;

import java.util.List;
import org.cblang.ast.Identifier;
import org.cblang.ast.TypeName;
import org.cblang.internal.declare.parts.TypeParameters;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.resolve.Access;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Links members such as {@code int IShape.Area()} to their interfaces (standard, 18.6.2). */
public final class ExplicitImplementations {
  private final ProgramSource program;
  private final TypeSource owner;

  public ExplicitImplementations(ProgramSource program, TypeSource owner) {
    this.program = program;
    this.owner = owner;
  }

  /** Resolves the name before the dot, which must be one of the type's own interfaces. */
  public Type resolveInterface(TypeName name, Identifier member, TypeScope scope) {
    Type named = program.types.resolve(name, scope, program.diagnostics);
    if (InterfaceMapping.interfacesOf(owner.symbol).contains(named)) {
      return named;
    }
    if (named != BuiltinType.ERROR && !owner.isDamaged()) {
      invalid(
          name.span(),
          member,
          TypeFacts.is(named, TypeKind.INTERFACE)
              ? "'" + owner.symbol.selfType() + "' does not list '" + named + "'"
              : "'" + named + "' is not an interface");
    }
    return BuiltinType.ERROR;
  }

  /** Returns a method or accessor under its qualified name, and notes what it implements. */
  public MethodInfo link(MethodInfo method, Type named, Identifier at) {
    MethodInfo qualified =
        method.toBuilder()
            .name(named + "." + method.name())
            .trait(MethodInfo.Trait.EXPLICIT_IMPLEMENTATION)
            .build();
    InterfaceMethod target =
        named instanceof ClassType implemented && !InheritedMethods.hasError(method)
            ? find(method, implemented, at)
            : null;
    if (target == null) {
      owner.markDamaged();
      return qualified;
    }
    MethodInstance original = target.as(method.typeParameters());
    TypeParameters.inherit(method.typeParameters(), original);
    String difference =
        method.hasParams() && !original.method().hasParams()
            ? "only this one has 'params'"
            : InheritedMethods.difference(
                new MethodInstance(method, owner.symbol.selfType()), original);
    if (difference != null) {
      program.report(
          DeclarationProblem.OVERRIDE_MISMATCH, at.span(), at.text(), original, difference);
    }
    if (!owner.addExplicitImplementation(target.implementedBy(qualified))) {
      program.report(DeclarationProblem.DUPLICATE_MEMBER, at.span(), at.text(), owner.symbol);
    }
    return qualified;
  }

  private @Nullable InterfaceMethod find(MethodInfo method, ClassType implemented, Identifier at) {
    List<InterfaceMethod> all = InterfaceMethod.allOf(program.environment, implemented);
    program.charge(all.size(), at.span());
    String hint = null;
    for (InterfaceMethod candidate : all) {
      MethodInfo declared = candidate.declared();
      if (candidate.names().contains(method.name())
          && Access.allows(declared.modifiers(), declared.owner(), owner.symbol, null)) {
        if (candidate.isMatchedBy(new MethodInstance(method, owner.symbol.selfType()))) {
          return candidate;
        }
        hint = "it has '" + candidate.declaration() + "'";
      }
    }
    program.diagnostics.reportWithHint(
        DeclarationProblem.INVALID_EXPLICIT_IMPLEMENTATION,
        at.span(),
        hint,
        at.text(),
        "'" + implemented + "' declares no such member");
    return null;
  }

  private void invalid(Span span, Identifier member, String why) {
    program.report(DeclarationProblem.INVALID_EXPLICIT_IMPLEMENTATION, span, member.text(), why);
  }
}
