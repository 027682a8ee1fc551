package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.ArrayTypeName;
import org.cblang.ast.BuiltinTypeName;
import org.cblang.ast.ClassTypeName;
import org.cblang.ast.Identifier;
import org.cblang.ast.Parameter;
import org.cblang.ast.TypeName;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.types.Primitives;
import org.cblang.language.Rule;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds the types that names stand for. */
final class TypeResolver {
  /** The most type parameters that a type is searched with, when none are written. */
  static final int MAX_ARITY = 4;

  private final Program program;

  TypeResolver(Program program) {
    this.program = program;
  }

  /** Resolves the type of a variable, a parameter or an element. */
  Type resolveStorable(TypeName name, SourceClass from) {
    Type type = resolve(name, from, from.imports);
    return checkStorable(type, name);
  }

  List<Type> resolveParameters(List<Parameter> parameters, SourceClass from) {
    List<Type> types = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      types.add(resolveStorable(parameter.type(), from));
    }
    return types;
  }

  Type resolveResult(TypeName name, SourceClass from) {
    Type type = resolve(name, from, from.imports);
    return type == BuiltinType.VOID ? type : checkStorable(type, name);
  }

  Type resolve(TypeName name, @Nullable SourceClass from, List<String> imports) {
    if (name instanceof BuiltinTypeName builtin) {
      return builtin.type();
    }
    if (name instanceof ArrayTypeName array) {
      Type element = checkStorable(resolve(array.element(), from, imports), array.element());
      return element == BuiltinType.ERROR ? element : new ArrayType(element, array.size());
    }
    ClassTypeName named = (ClassTypeName) name;
    Type type = resolveParts(named, from, imports);
    if (named.arguments().isEmpty() || !(type instanceof ClassType generic)) {
      return type;
    }
    List<Type> arguments = new ArrayList<>();
    for (TypeName argument : named.arguments()) {
      arguments.add(checkStorable(resolve(argument, from, imports), argument));
    }
    return arguments.contains(BuiltinType.ERROR)
        ? BuiltinType.ERROR
        : new ClassType(generic.symbol(), arguments);
  }

  /**
   * Finds the type that a simple name means: a nested class, a top-level one, or an imported one.
   */
  @Nullable Type find(String name, int arity, @Nullable SourceClass from, List<String> imports) {
    if (arity == 0) {
      for (SourceClass around = from; around != null; around = around.outer) {
        SourceClass nested = nestedClass(around, name);
        if (nested != null && isVisible(nested, from)) {
          return nested.type;
        }
      }
      SourceClass declared = program.topLevelClasses.get(name);
      if (declared != null) {
        return declared.type;
      }
    }
    for (String namespace : imports) {
      Type imported = program.environment.findType(namespace, name, arity);
      if (imported != null) {
        return imported;
      }
    }
    return null;
  }

  /** Finds a host's generic class by its bare name, as Java reaches its static members. */
  @Nullable Type findGenericOfHost(String name) {
    Type found = null;
    for (int arity = 1; found == null && arity <= MAX_ARITY; arity++) {
      found = program.environment.findType("", name, arity);
    }
    return found;
  }

  @Nullable Type findNested(Type outer, Identifier name, @Nullable SourceClass from) {
    SourceClass source = program.sourceOf(outer);
    if (source == null) {
      return outer instanceof ClassType
          ? program.environment.findNestedType(outer, name.text())
          : null;
    }
    SourceClass nested = nestedClass(source, name.text());
    if (nested != null && !isVisible(nested, from)) {
      return Access.deny(program, name.span(), nested.type, nested.symbol.modifiers()).type();
    }
    return nested == null ? null : nested.type;
  }

  private Type resolveParts(ClassTypeName name, @Nullable SourceClass from, List<String> imports) {
    Type type = null;
    String path = "";
    for (int i = 0; i < name.parts().size(); i++) {
      Identifier part = name.parts().get(i);
      boolean last = i == name.parts().size() - 1;
      int arity = last ? name.arguments().size() : 0;
      if (i == 0) {
        type = find(part.text(), arity, from, imports);
      } else if (type == null) {
        type = program.environment.findType(path, part.text(), arity);
      } else {
        type = arity == 0 ? findNested(type, part, from) : null;
      }
      path = i == 0 ? part.text() : path + "." + part.text();
      if (type == null && (last || !program.environment.hasNamespace(path))) {
        return new UnknownNames(program).type(part.span(), path, arity, imports).type();
      }
    }
    return Objects.requireNonNull(type);
  }

  private Type checkStorable(Type type, TypeName name) {
    if (type == BuiltinType.VOID
        || (type instanceof ClassType named
            && named.symbol().modifiers().contains(Modifier.STATIC))) {
      return program.error(NameProblem.INVALID_TYPE, name.span(), type).type();
    }
    if (name instanceof ClassTypeName
        && Primitives.isPrimitive(type)
        && program.has(Rule.NO_PRIMITIVE_ALIASES)) {
      program.excluded(
          Rule.NO_PRIMITIVE_ALIASES,
          name.span(),
          "type '" + name.span().text() + "'; write '" + type + "'");
    }
    return type;
  }

  private @Nullable SourceClass nestedClass(SourceClass type, String name) {
    for (SourceClass level = type; level != null; level = program.sourceOf(level.parent())) {
      SourceClass nested = level.nested.get(name);
      if (nested != null) {
        return nested;
      }
    }
    return null;
  }

  private static boolean isVisible(SourceClass nested, @Nullable SourceClass from) {
    return Access.allows(
        nested.symbol.modifiers(), Objects.requireNonNull(nested.outer).type, from, null);
  }
}
