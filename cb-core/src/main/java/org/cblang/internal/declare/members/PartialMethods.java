package org.cblang.internal.declare.members;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ast.Attribute;
import org.cblang.ast.Identifier;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.Parameter;
import org.cblang.internal.declare.parts.Modifiers;
import org.cblang.internal.declare.parts.TypeParameters;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;

/** Pairs the defining and the implementing declarations of partial methods (standard, 15.6.9). */
final class PartialMethods {
  private record Part(MethodDeclaration syntax, MethodInfo signature, TypeScope scope) {}

  private final MemberTable table;
  private final Map<List<Object>, Part> definitions = new LinkedHashMap<>();
  private final Map<List<Object>, Part> implementations = new LinkedHashMap<>();

  PartialMethods(MemberTable table) {
    this.table = table;
  }

  void add(MethodDeclaration syntax, TypeScope scope) {
    ProgramSource program = table.program;
    Identifier name = syntax.name();
    if (!table.owner.is(Modifier.PARTIAL)) {
      invalid(name, "must be in a partial type");
    }
    // The declaration that is kept reports its errors when it is resolved again.
    MethodInfo.Builder builder = table.method(name.text(), MethodInfo.Kind.METHOD, Set.of(), name);
    new Signatures(program, /* declaresMembers= */ false)
        .resolve(builder, syntax, scope, /* mayExtend= */ true, program.diagnostics.trial());
    Part part = new Part(syntax, builder.build(), scope);
    Map<List<Object>, Part> same = syntax.body() == null ? definitions : implementations;
    if (same.putIfAbsent(table.key(part.signature()), part) != null) {
      invalid(name, syntax.body() == null ? "is declared twice" : "is implemented twice");
    }
  }

  void declare() {
    for (Map.Entry<List<Object>, Part> entry : definitions.entrySet()) {
      Part definition = entry.getValue();
      Part implementation = implementations.remove(entry.getKey());
      checkDefinition(definition, implementation != null);
      if (implementation == null) {
        declare(definition, definition.syntax());
      } else {
        checkAgreement(definition, implementation);
        declare(implementation, merge(definition.syntax(), implementation.syntax()));
      }
    }
    for (Part stray : implementations.values()) {
      invalid(stray.syntax().name(), "needs a declaration without a body too");
      declare(stray, stray.syntax());
    }
  }

  private void declare(Part part, MethodDeclaration syntax) {
    Methods.declare(table, syntax, part.syntax().parameters(), part.scope());
  }

  /** Only a method whose calls can simply vanish may go without an access modifier or a body. */
  private void checkDefinition(Part definition, boolean isImplemented) {
    Identifier name = definition.syntax().name();
    Set<Modifier> modifiers = definition.syntax().modifiers();
    boolean canVanish =
        definition.signature().type() == BuiltinType.VOID
            && Collections.disjoint(
                modifiers, EnumSet.of(Modifier.VIRTUAL, Modifier.OVERRIDE, Modifier.NEW));
    for (ParameterInfo parameter : definition.signature().parameters()) {
      canVanish &= parameter.refKind() != RefKind.OUT;
    }
    if (modifiers.contains(Modifier.ABSTRACT)) {
      invalid(name, "cannot be abstract");
    } else if (Modifiers.hasAccess(modifiers) && !isImplemented) {
      invalid(name, "has an access modifier, so it needs a part with a body");
    } else if (!Modifiers.hasAccess(modifiers) && !canVanish) {
      invalid(name, "needs an access modifier, as it has a result or an 'out', or is virtual");
    }
  }

  private void checkAgreement(Part definition, Part implementation) {
    MethodInfo one = definition.signature();
    MethodInfo other = implementation.signature();
    boolean agree =
        definition.syntax().modifiers().equals(implementation.syntax().modifiers())
            && table
                .byPosition(one.type(), one.typeParameters())
                .equals(table.byPosition(other.type(), other.typeParameters()))
            && TypeParameters.agree(
                new MethodInstance(other, table.symbol.selfType()),
                new MethodInstance(
                    one, table.symbol.selfType(), List.<Type>copyOf(other.typeParameters())));
    for (int i = 0; i < one.parameters().size(); i++) {
      Parameter first = definition.syntax().parameters().get(i);
      Parameter second = implementation.syntax().parameters().get(i);
      agree &=
          first.refKind() == second.refKind()
              && first.isParams() == second.isParams()
              && first.isThis() == second.isThis();
    }
    if (!agree) {
      invalid(
          implementation.syntax().name(),
          "must have the same modifiers, result and constraints in both parts");
    }
  }

  /** Callers see the names and defaults of the definition. */
  private static MethodDeclaration merge(MethodDeclaration definition, MethodDeclaration body) {
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter own : body.parameters()) {
      Parameter seen = definition.parameters().get(parameters.size());
      parameters.add(
          own.withName(seen.name())
              .withDefaultValue(seen.defaultValue())
              .withAttributes(join(seen.attributes(), own.attributes())));
    }
    return body.withParameters(parameters)
        .withAttributes(join(definition.attributes(), body.attributes()));
  }

  private static List<Attribute> join(List<Attribute> first, List<Attribute> second) {
    List<Attribute> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  private void invalid(Identifier name, String why) {
    table.program.report(DeclarationProblem.INVALID_PARTIAL_METHOD, name.span(), name.text(), why);
  }
}
