package org.cblang.internal.declare.members;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ast.Attribute;
import org.cblang.ast.CallExpression;
import org.cblang.ast.ConstraintClause;
import org.cblang.ast.Expression;
import org.cblang.ast.Identifier;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.MethodDeclaration;
import org.cblang.ast.NameExpression;
import org.cblang.ast.OmittedTypeName;
import org.cblang.ast.Parameter;
import org.cblang.ast.TypeParameter;
import org.cblang.internal.declare.parts.AttributeTarget;
import org.cblang.internal.declare.parts.Attributes;
import org.cblang.internal.declare.parts.TypeParameters;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.AttributeSource;
import org.cblang.internal.declare.sources.DefaultSource;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Resolves and checks the type parameters, parameters and result of anything that is called. */
public final class Signatures {
  private final ProgramSource program;

  /** The binder sees to the defaults and attributes of what is declared among statements. */
  private final boolean declaresMembers;

  public Signatures(ProgramSource program, boolean declaresMembers) {
    this.program = program;
    this.declaresMembers = declaresMembers;
  }

  public MethodInfo localFunction(
      MethodDeclaration declaration,
      Type owner,
      Set<Modifier> modifiers,
      TypeScope scope,
      Diagnostics diagnostics) {
    program.types.holdConstraints();
    MethodInfo.Builder function =
        MethodInfo.builder(owner, declaration.name().text(), MethodInfo.Kind.LOCAL_FUNCTION)
            .modifiers(modifiers)
            .place(declaration.name().span());
    resolve(function, declaration, scope, /* mayExtend= */ false, diagnostics);
    program.types.releaseConstraints();
    return function.build();
  }

  /** A lambda's parameter that has no type gets {@code ERROR}, and no diagnostic. */
  public List<ParameterInfo> parameters(
      List<Parameter> parameters, TypeScope scope, Diagnostics diagnostics) {
    return parameters(parameters, scope, /* mayExtend= */ false, diagnostics);
  }

  /** Resolves the attributes of a lambda or local function. */
  public List<AttributeSource> attributes(
      List<Attribute> attributes, TypeScope scope, Diagnostics diagnostics) {
    return attributes(attributes, AttributeTarget.METHOD, scope, diagnostics);
  }

  List<AttributeSource> attributes(
      List<Attribute> attributes,
      AttributeTarget target,
      TypeScope scope,
      Diagnostics diagnostics) {
    if (attributes.isEmpty()) {
      return List.of();
    }
    return declaresMembers
        ? Attributes.declare(program, attributes, target, scope)
        : Attributes.resolve(program, attributes, target, scope, new HashSet<>(), diagnostics);
  }

  /** Gives a method its type parameters, parameters and result. */
  void resolve(
      MethodInfo.Builder method,
      MethodDeclaration declaration,
      TypeScope outer,
      boolean mayExtend,
      Diagnostics diagnostics) {
    List<TypeVariable> typeParameters =
        declaration.typeParameters().isEmpty() && declaration.constraints().isEmpty()
            ? List.of()
            : typeParameters(declaration, outer, diagnostics);
    TypeScope scope = outer.with(typeParameters);
    Type result = program.types.resolveResult(declaration.resultType(), scope, diagnostics);
    method
        .typeParameters(typeParameters)
        .signature(parameters(declaration.parameters(), scope, mayExtend, diagnostics), result);
  }

  private List<TypeVariable> typeParameters(
      MethodDeclaration declaration, TypeScope outer, Diagnostics diagnostics) {
    TypeParameters declaring = new TypeParameters(program, diagnostics);
    List<ConstraintClause> clauses = declaration.constraints();
    List<TypeVariable> declared =
        declaring.declare(
            declaration.name(), declaration.typeParameters(), clauses, /* mayVary= */ false);
    for (TypeParameter parameter : declaration.typeParameters()) {
      attributes(parameter.attributes(), AttributeTarget.TYPE_PARAMETER, outer, diagnostics);
    }
    if (declaration.explicitInterface() != null
        || declaration.modifiers().contains(Modifier.OVERRIDE)) {
      declaring.awaitInherited(declared, clauses);
    } else {
      declaring.constrain(declared, clauses, outer.with(declared));
      declaring.checkConsistent(declared);
    }
    return declared;
  }

  private List<ParameterInfo> parameters(
      List<Parameter> parameters, TypeScope scope, boolean mayExtend, Diagnostics diagnostics) {
    if (parameters.isEmpty()) {
      return List.of();
    }
    List<ParameterInfo> resolved = new ArrayList<>(parameters.size());
    boolean followsOptional = false;
    for (Parameter syntax : parameters) {
      Identifier name = syntax.name();
      Expression defaultValue = syntax.defaultValue();
      Type type =
          syntax.type() instanceof OmittedTypeName
              ? BuiltinType.ERROR
              : program.types.resolveStorable(syntax.type(), scope, diagnostics);
      boolean isLast = resolved.size() == parameters.size() - 1;
      String objection =
          syntax.isThis() && !(mayExtend && resolved.isEmpty())
              ? "cannot be marked 'this': only the first of a method can"
              : objection(syntax, type, isLast, followsOptional);
      if (objection != null) {
        invalid(name, objection, diagnostics);
      }
      ParameterInfo parameter =
          new ParameterInfo(
              name.text(),
              type,
              syntax.refKind(),
              syntax.isParams() && isLast && type instanceof ArrayType,
              defaultValue != null,
              name.span());
      if (defaultValue != null && declaresMembers) {
        program.defaults.add(new DefaultSource(parameter, defaultValue, scope));
      }
      if (!syntax.attributes().isEmpty()) {
        readCallerInfo(parameter, syntax, scope.naming(parameters), diagnostics);
      }
      followsOptional |= defaultValue != null;
      resolved.add(parameter);
    }
    return resolved;
  }

  private static @Nullable String objection(
      Parameter parameter, Type type, boolean isLast, boolean followsOptional) {
    RefKind refKind = parameter.refKind();
    if (parameter.isParams()) {
      if (!isLast) {
        return "is marked 'params', so it must be the last";
      } else if (!(type instanceof ArrayType) && type != BuiltinType.ERROR) {
        return "is marked 'params', so it must be an array of one dimension";
      } else if (refKind != RefKind.NONE || parameter.isThis()) {
        return "is marked 'params', so it takes no other modifier";
      }
    }
    if (parameter.defaultValue() != null) {
      return parameter.isParams()
              || parameter.isThis()
              || refKind == RefKind.REF
              || refKind == RefKind.OUT
          ? "cannot have a default value beside its modifier"
          : null;
    }
    return followsOptional && !parameter.isParams()
        ? "needs a default value, since an earlier one has one"
        : null;
  }

  private void readCallerInfo(
      ParameterInfo parameter, Parameter syntax, TypeScope scope, Diagnostics diagnostics) {
    List<AttributeSource> attributes =
        attributes(syntax.attributes(), AttributeTarget.PARAMETER, scope, diagnostics);
    // The last that is present wins (standard, 22.5.6.1).
    Map<String, ParameterInfo.CallerInfo> kinds = new LinkedHashMap<>();
    kinds.put("CallerArgumentExpression", ParameterInfo.CallerInfo.ARGUMENT_EXPRESSION);
    kinds.put("CallerMemberName", ParameterInfo.CallerInfo.MEMBER_NAME);
    kinds.put("CallerFilePath", ParameterInfo.CallerInfo.FILE_PATH);
    kinds.put("CallerLineNumber", ParameterInfo.CallerInfo.LINE_NUMBER);
    for (Map.Entry<String, ParameterInfo.CallerInfo> kind : kinds.entrySet()) {
      AttributeSource attribute = Attributes.find(attributes, kind.getKey());
      if (attribute == null) {
        continue;
      }
      Type given =
          kind.getValue() == ParameterInfo.CallerInfo.LINE_NUMBER
              ? BuiltinType.INT
              : BuiltinType.STRING;
      if (!parameter.isOptional()) {
        invalid(syntax.name(), "needs a default value for [" + kind.getKey() + "]", diagnostics);
      } else if (!program.resolver.conversions.isImplicit(given, parameter.type())) {
        invalid(
            syntax.name(),
            "must take the type '" + given + "' for [" + kind.getKey() + "]",
            diagnostics);
      } else {
        parameter.setCallerInfo(kind.getValue(), namedParameter(attribute.syntax().arguments()));
      }
    }
  }

  /** Reads {@code "name"} or {@code nameof(name)}. */
  private static String namedParameter(List<Expression> arguments) {
    Expression argument = arguments.isEmpty() ? null : arguments.get(0);
    if (argument instanceof CallExpression call
        && call.arguments().size() == 1
        && call.arguments().get(0) instanceof NameExpression name) {
      return name.name();
    }
    return argument instanceof LiteralExpression literal && literal.value() instanceof String name
        ? name
        : "";
  }

  /** Checks the parameters of what has no body; the binder checks the others. */
  void checkDistinct(List<Identifier> parameters, Diagnostics diagnostics) {
    Set<String> seen = new HashSet<>();
    for (Identifier name : parameters) {
      if (!seen.add(name.text())) {
        diagnostics.reportWithHint(
            NameProblem.DUPLICATE_LOCAL, name.span(), "choose another name", name.text());
      }
    }
  }

  public static List<Identifier> names(List<Parameter> parameters) {
    List<Identifier> names = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      names.add(parameter.name());
    }
    return names;
  }

  static void invalid(Identifier parameter, String why, Diagnostics diagnostics) {
    diagnostics.report(
        DeclarationProblem.INVALID_PARAMETER, parameter.span(), parameter.text(), why);
  }

  /** Reports {@code ref} and {@code out} where only values are passed. */
  static void refuseVariables(List<Parameter> parameters, String of, Diagnostics diagnostics) {
    for (Parameter parameter : parameters) {
      if (parameter.refKind() == RefKind.REF || parameter.refKind() == RefKind.OUT) {
        invalid(parameter.name(), "of " + of + " cannot be 'ref' or 'out'", diagnostics);
      }
    }
  }
}
