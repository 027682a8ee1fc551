package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.types.MemberNames;
import org.cblang.internal.types.PropertySymbol;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrImplementation;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.WildcardType;

/** Checks that a class implements its interfaces and its ancestors' abstract members. */
final class Obligations {
  private final Program program;
  private final SourceClass type;

  Obligations(Program program, SourceClass type) {
    this.program = program;
    this.type = type;
  }

  void check() {
    if (type.symbol.isInterface()) {
      return;
    }
    Set<ClassSymbol> seen = new HashSet<>();
    for (ClassType listed : type.symbol.interfaces()) {
      for (ClassType implemented : Types.withSupertypes(listed)) {
        if (seen.add(implemented.symbol())) {
          implement(implemented);
        }
      }
    }
    if (!type.is(Modifier.ABSTRACT)) {
      checkAbstractMembers();
    }
  }

  private void implement(ClassType implemented) {
    SourceClass source = program.sourceOf(implemented);
    if (source != null) {
      for (SourceClass.DeclaredMethod method : source.methods) {
        implement(implemented, method.symbol(), List.of(method.symbol().name()));
      }
      return;
    }
    for (MethodSymbol method : program.environment.interfaceMethods(implemented.symbol())) {
      if (!isImplemented(method)) {
        implement(implemented, method, MemberNames.implementing(method.name()));
      }
    }
  }

  /** A Java interface lists its ancestors' methods too, so one method can come up twice. */
  private boolean isImplemented(MethodSymbol method) {
    for (IrImplementation known : type.implementations) {
      if (known.declared().name().equals(method.name())
          && known.declared().javaMember() != null
          && known.declared().erasedParameterTypes().equals(method.erasedParameterTypes())
          && known.declared().erasedResultType().equals(method.erasedResultType())) {
        return true;
      }
    }
    return false;
  }

  private void implement(ClassType implemented, MethodSymbol declared, List<String> names) {
    List<Type> parameters = scriptParameters(implemented, declared);
    Type result = scriptResult(implemented, declared);
    String hint = null;
    for (String name : names) {
      // A property that the class introduces must itself have every accessor that is asked for.
      boolean ownOnly = type.propertyIntroducing(name) != null;
      for (MethodSymbol candidate : program.members.methodsUpwards(type.type, name)) {
        if (ownOnly && !candidate.owner().equals(type.type)) {
          break;
        }
        boolean fits =
            candidate.parameterTypes().equals(parameters) && candidate.resultType().equals(result);
        if (fits
            && !candidate.isStatic()
            && candidate.modifiers().contains(Modifier.PUBLIC)
            && candidate.javaMember() == null) {
          type.implementations.add(new IrImplementation(declared, candidate));
          return;
        }
        if (candidate.parameterTypes().contains(BuiltinType.ERROR)
            || candidate.resultType() == BuiltinType.ERROR) {
          return;
        }
        hint =
            "'"
                + candidate
                + "' must be public, not static, take "
                + describe(parameters)
                + " and return '"
                + result
                + "'";
      }
    }
    if (declared.modifiers().contains(Modifier.ABSTRACT) && !type.damaged) {
      String advice =
          hint != null
              ? hint
              : "add 'public " + declaration(names.get(0), parameters, result) + "'";
      program.errorWithHint(
          DeclarationProblem.NOT_IMPLEMENTED, type.nameSpan(), advice, type.type, declared);
    }
  }

  private void checkAbstractMembers() {
    SourceClass parent = program.sourceOf(type.parent());
    if (parent == null || !parent.is(Modifier.ABSTRACT) || type.damaged) {
      return;
    }
    Set<MethodSymbol> overridden = new HashSet<>();
    for (SourceClass level = type; level != null; level = program.sourceOf(level.parent())) {
      List<MethodSymbol> methods = new ArrayList<>(level.accessors);
      for (SourceClass.DeclaredMethod method : level.methods) {
        methods.add(method.symbol());
      }
      for (MethodSymbol method : methods) {
        if (level != type
            && method.modifiers().contains(Modifier.ABSTRACT)
            && overridden.add(method)) {
          program.error(DeclarationProblem.NOT_IMPLEMENTED, type.nameSpan(), type.type, method);
        }
        if (method.overridden() != null) {
          overridden.add(method.overridden());
        }
      }
    }
  }

  /** Returns the parameter types that a script writes for a method of an interface. */
  static List<Type> scriptParameters(ClassType implemented, MethodSymbol method) {
    List<Type> types = new ArrayList<>();
    for (Type parameter : method.parameterTypes()) {
      types.add(scriptType(Erasure.typeIn(implemented, method, parameter)));
    }
    return types;
  }

  static Type scriptResult(ClassType implemented, MethodSymbol method) {
    return scriptType(Erasure.typeIn(implemented, method, method.resultType()));
  }

  private static Type scriptType(Type type) {
    return Conversions.valueType(
        type instanceof WildcardType wildcard ? wildcard.bound() : Types.upperBound(type));
  }

  private static String declaration(String name, List<Type> parameters, Type result) {
    if (name.startsWith(PropertySymbol.GET) && parameters.isEmpty()) {
      return result + " " + PropertySymbol.nameIn(name) + " { get; }";
    }
    return name.startsWith(PropertySymbol.SET) && parameters.size() == 1
        ? parameters.get(0) + " " + PropertySymbol.nameIn(name) + " { get; set; }"
        : result + " " + name + describe(parameters);
  }

  private static String describe(List<Type> types) {
    return "(" + Hints.join(types) + ")";
  }
}
