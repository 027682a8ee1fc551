package org.cblang.internal.declare.parts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.Attribute;
import org.cblang.ast.ClassTypeName;
import org.cblang.ast.Identifier;
import org.cblang.ast.TypeName;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.AttributeSource;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds the classes of attributes, and checks where they stand (standard, chapter 22). */
public final class Attributes {
  private static final String SUFFIX = "Attribute";

  private Attributes() {}

  /** Resolves the attributes of a declaration, and leaves their arguments to the binder. */
  public static List<AttributeSource> declare(
      ProgramSource program, List<Attribute> attributes, AttributeTarget target, TypeScope scope) {
    if (attributes.isEmpty()) {
      return List.of();
    }
    List<AttributeSource> resolved =
        resolve(program, attributes, target, scope, new HashSet<>(), program.diagnostics);
    program.attributes.addAll(resolved);
    return resolved;
  }

  /** Adds each class and target to {@code given}, which the parts of a partial type share. */
  public static List<AttributeSource> resolve(
      ProgramSource program,
      List<Attribute> attributes,
      AttributeTarget declaration,
      TypeScope scope,
      Set<List<Object>> given,
      Diagnostics diagnostics) {
    List<AttributeSource> resolved = new ArrayList<>(attributes.size());

    for (Attribute attribute : attributes) {
      Identifier word = attribute.target();
      AttributeTarget target = word == null ? declaration : declaration.redirect(word.text());
      // C# ignores an attribute whose target does not apply.
      if (target == null
          || !(classOf(program, attribute.type(), scope, diagnostics) instanceof ClassType type)) {
        continue;
      }
      String objection = classObjection(program, type);
      if (objection == null) {
        AttributeUsage usage = AttributeUsage.of(program, type);
        if (!usage.allows(target)) {
          objection = "is not for this kind of declaration";
        } else if (!given.add(List.of(type, target)) && !usage.allowsMultiple()) {
          objection = "may be given only once";
        }
      }
      if (objection == null) {
        resolved.add(new AttributeSource(type, attribute, scope));
      } else {
        diagnostics.report(
            DeclarationProblem.INVALID_ATTRIBUTE, attribute.type().span(), type, objection);
      }
    }
    return resolved;
  }

  /** Finds one of the library's attributes by its name, which lacks the suffix. */
  public static @Nullable AttributeSource find(List<AttributeSource> attributes, String name) {
    for (AttributeSource attribute : attributes) {
      if (ProgramClass.of(attribute.type()) == null
          && attribute.type().symbol().name().equals(name + SUFFIX)) {
        return attribute;
      }
    }
    return null;
  }

  private static Type classOf(
      ProgramSource program, TypeName name, TypeScope scope, Diagnostics diagnostics) {
    Diagnostics asWritten = diagnostics.trial();
    Type plain = program.types.resolve(name, scope, asWritten);
    if (name instanceof ClassTypeName named && !isVerbatim(named)) {
      Diagnostics withSuffix = diagnostics.trial();
      Type suffixed = program.types.resolve(suffixed(named), scope, withSuffix);
      if (suffixed != BuiltinType.ERROR && !isAttribute(program, plain)) {
        return suffixed;
      }
      if (isAttribute(program, suffixed)) {
        diagnostics.report(NameProblem.AMBIGUOUS_NAME, name.span(), plain, plain, suffixed);
        return BuiltinType.ERROR;
      }
    }
    diagnostics.adopt(asWritten);
    if (plain != BuiltinType.ERROR && !(plain instanceof ClassType)) {
      diagnostics.report(
          DeclarationProblem.INVALID_ATTRIBUTE, name.span(), plain, "is not an attribute class");
    }
    return plain;
  }

  private static boolean isVerbatim(ClassTypeName name) {
    return name.parts().get(name.parts().size() - 1).span().text().startsWith("@");
  }

  private static ClassTypeName suffixed(ClassTypeName name) {
    List<Identifier> parts = new ArrayList<>(name.parts());
    Identifier last = parts.remove(parts.size() - 1);
    parts.add(new Identifier(last.span(), last.text() + SUFFIX));
    return new ClassTypeName(
        name.span(), parts, name.arguments(), name.outerArguments(), name.isGlobal());
  }

  private static @Nullable String classObjection(ProgramSource program, ClassType type) {
    if (!isAttribute(program, type)) {
      return "is not an attribute class";
    }
    return type.symbol().modifiers().contains(Modifier.ABSTRACT) ? "is abstract" : null;
  }

  public static boolean isAttribute(ProgramSource program, Type type) {
    ClassInfo root = program.environment.wellKnown(WellKnownType.ATTRIBUTE);
    return root != null && type instanceof ClassType named && Supertypes.as(named, root) != null;
  }
}
