package org.cblang.internal.declare.members;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.DelegateDeclaration;
import org.cblang.ast.Identifier;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.Parameter;
import org.cblang.internal.declare.parts.AttributeTarget;
import org.cblang.internal.declare.parts.Attributes;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/** Declares methods (standard, 15.6). */
final class Methods {
  private Methods() {}

  /** The body knows its parameters by the names in {@code inBody}. */
  static MethodInfo declare(
      MemberTable table, MethodDeclaration declaration, List<Parameter> inBody, TypeScope scope) {
    ProgramSource program = table.program;
    Identifier name = declaration.name();
    BlockStatement body = declaration.body();
    Type explicit = table.explicitInterface(declaration.explicitInterface(), name, scope);
    Set<Modifier> modifiers =
        explicit != null
            ? table.modifiers.ofExplicitImplementation(table.owner, name, declaration.modifiers())
            : table.modifiers.ofMethod(
                table.owner, name, declaration.modifiers(), Modifier.PARTIAL, body != null);
    MethodInfo.Builder builder = table.method(name.text(), MethodInfo.Kind.METHOD, modifiers, name);
    table.signatures.resolve(
        builder, declaration, scope, /* mayExtend= */ true, program.diagnostics);
    boolean isExtension =
        !declaration.parameters().isEmpty() && declaration.parameters().get(0).isThis();
    if (isExtension) {
      builder.trait(MethodInfo.Trait.EXTENSION);
    }
    boolean isUnimplemented = body == null && modifiers.contains(Modifier.PARTIAL);
    if (isUnimplemented) {
      builder.trait(MethodInfo.Trait.UNIMPLEMENTED_PARTIAL);
    }
    MethodInfo method = table.link(builder.build(), name, explicit, /* mayNarrowResult= */ true);
    if (explicit == null) {
      table.declare(method, name);
    }
    if (isExtension) {
      declareExtension(table, method, name);
    }
    if (!isUnimplemented) {
      table.checkBody(name, modifiers, body);
    }
    TypeScope inside = scope.with(method.typeParameters());
    if (!method.typeParameters().isEmpty()) {
      checkParameterNames(program, method, inBody);
    }
    if (!declaration.attributes().isEmpty()) {
      Attributes.declare(
          program,
          declaration.attributes(),
          AttributeTarget.METHOD,
          inside.naming(declaration.parameters()));
    }
    table.define(method, name.span(), inside, Signatures.names(inBody), null, body);
    return method;
  }

  private static void checkParameterNames(
      ProgramSource program, MethodInfo method, List<Parameter> parameters) {
    for (TypeVariable typeParameter : method.typeParameters()) {
      program.charge(parameters.size() / 8, Objects.requireNonNull(method.place()));
      for (Parameter parameter : parameters) {
        if (parameter.name().text().equals(typeParameter.toString())) {
          Signatures.invalid(
              parameter.name(), "has the name of a type parameter", program.diagnostics);
        }
      }
    }
  }

  private static void declareExtension(MemberTable table, MethodInfo method, Identifier name) {
    ProgramClass owner = table.symbol;
    ParameterInfo receiver = method.parameters().get(0);
    String objection = null;
    if (!owner.is(Modifier.STATIC) || owner.outer() != null || !owner.typeParameters().isEmpty()) {
      objection = "must be in a static class that is neither nested nor generic";
    } else if (receiver.refKind() == RefKind.OUT) {
      objection = "cannot take its receiver as 'out'";
    } else if (receiver.refKind() != RefKind.NONE
        && receiver.type() != BuiltinType.ERROR
        && (!TypeFacts.isValueType(receiver.type())
            || (receiver.refKind() == RefKind.IN && receiver.type() instanceof TypeVariable))) {
      objection = "can take only a struct by reference";
    }
    if (objection != null) {
      table.program.report(
          DeclarationProblem.INVALID_EXTENSION_METHOD, name.span(), name.text(), objection);
    }
    if (method.isStatic()) {
      table.program.table.addExtensionMethod(method);
    }
  }

  /** Declares the one method of a delegate type (standard, 20.2). */
  static void declareInvoke(MemberTable table, DelegateDeclaration declaration, TypeScope scope) {
    Diagnostics diagnostics = table.program.diagnostics;
    Identifier name = declaration.name();
    Type result = table.program.types.resolveResult(declaration.resultType(), scope, diagnostics);
    MethodInfo invoke =
        table
            .method(
                MethodInfo.INVOKE, MethodInfo.Kind.DELEGATE_INVOKE, Set.of(Modifier.PUBLIC), name)
            .signature(
                table.signatures.parameters(declaration.parameters(), scope, diagnostics), result)
            .build();
    table.symbol.addMethod(invoke);
    table.declare(invoke, name);
    table.define(
        invoke, name.span(), scope, Signatures.names(declaration.parameters()), null, null);
  }
}
