package org.cblang.internal.declare.types;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ast.Attribute;
import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.ConstraintClause;
import org.cblang.ast.DelegateDeclaration;
import org.cblang.ast.EnumDeclaration;
import org.cblang.ast.ErrorMember;
import org.cblang.ast.Identifier;
import org.cblang.ast.Member;
import org.cblang.ast.NamespaceDeclaration;
import org.cblang.ast.TypeParameter;
import org.cblang.internal.declare.parts.Modifiers;
import org.cblang.internal.declare.parts.TypeParameters;
import org.cblang.internal.declare.scope.Namespaces;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypePart;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.language.Rule;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Gives each type a symbol, so that any declaration can name any type. */
public final class TypeCollector {
  /** A type's declaration, and the scope that it stands in. */
  private record Declared(Member syntax, ClassDeclaration header, TypeScope scope) {}

  private final ProgramSource program;
  private final Namespaces namespaces;
  private final List<Declared> topLevel = new ArrayList<>();

  public TypeCollector(ProgramSource program, Namespaces namespaces) {
    this.program = program;
    this.namespaces = namespaces;
  }

  /** Notes the types among members, and returns the members that are none. */
  public List<Member> add(List<Member> members, TypeScope scope) {
    List<Member> others = new ArrayList<>(0);
    for (Member member : members) {
      ClassDeclaration header = headerOf(member);
      if (header != null) {
        topLevel.add(new Declared(member, header, scope));
      } else if (member instanceof NamespaceDeclaration namespace) {
        for (Member stray : add(namespace.members(), namespaces.enter(namespace, scope))) {
          program.report(
              DeclarationProblem.INVALID_MEMBER, stray.span(), "a namespace", "fields or methods");
        }
      } else if (member instanceof ErrorMember) {
        program.diagnostics.noteSyntaxError();
        program.table.markDamaged();
      } else {
        others.add(member);
      }
    }
    return others;
  }

  /** Declares all the types that were noted. */
  public void declareAll() {
    declare(topLevel, null);
  }

  private void declare(List<Declared> declarations, @Nullable ProgramClass outer) {
    if (declarations.size() == 1) {
      declareType(declarations, outer);
      return;
    }
    List<List<Declared>> types = new ArrayList<>();
    Map<List<Object>, List<Declared>> byName = new HashMap<>();
    for (Declared declared : declarations) {
      List<Object> key = key(declared);
      List<Declared> parts = byName.get(key);
      if (parts == null || !joins(parts.get(0), declared)) {
        parts = new ArrayList<>(1);
        byName.putIfAbsent(key, parts);
        types.add(parts);
      }
      parts.add(declared);
    }
    for (List<Declared> parts : types) {
      declareType(parts, outer);
    }
  }

  private static List<Object> key(Declared declared) {
    ClassDeclaration header = declared.header();
    return List.of(
        declared.scope().namespace(),
        header.name().text(),
        header.typeParameters().size(),
        header.modifiers().contains(Modifier.FILE) ? header.span().source() : "");
  }

  private static boolean joins(Declared first, Declared next) {
    return kindOf(first) == kindOf(next)
        && first.header().isRecord() == next.header().isRecord()
        && (isPartial(first) || isPartial(next));
  }

  private static boolean isPartial(Declared declared) {
    return declared.header().modifiers().contains(Modifier.PARTIAL);
  }

  private void declareType(List<Declared> parts, @Nullable ProgramClass outer) {
    Declared first = parts.get(0);
    ClassDeclaration header = first.header();
    Identifier name = header.name();
    TypeKind kind = kindOf(first);
    Set<Modifier> written = parts.size() == 1 ? header.modifiers() : mergeModifiers(parts);
    ProgramClass symbol =
        new ProgramClass(
            first.scope().namespace(),
            name.text(),
            outer,
            kind,
            new Modifiers(program).ofType(name, written, kind, header.isRecord(), outer),
            typeParameters(parts, outer),
            name.span());
    if (header.isRecord()) {
      symbol.mark(ProgramClass.Trait.RECORD);
    }
    TypeSource type = new TypeSource(symbol);
    program.classes.put(symbol, type);
    addName(symbol, name);
    List<Declared> nested = new ArrayList<>(0);
    for (Declared part : parts) {
      TypeScope inside = part.scope().inside(symbol);
      type.parts.add(new TypePart(part.syntax(), part.header(), inside));
      for (Member member : part.header().members()) {
        ClassDeclaration inner = headerOf(member);
        if (inner != null) {
          nested.add(new Declared(member, inner, inside));
        } else if (member instanceof ErrorMember) {
          program.diagnostics.noteSyntaxError();
          type.markDamaged();
        }
      }
    }
    if (!nested.isEmpty()) {
      declare(nested, symbol);
    }
  }

  private void addName(ProgramClass type, Identifier name) {
    ProgramClass outer = type.outer();
    List<ProgramClass> namesakes =
        outer == null
            ? program.table.named(type.namespace(), name.text())
            : outer.nested(name.text());
    program.charge(namesakes.size(), name.span());
    boolean isTaken = false;
    for (ProgramClass earlier : namesakes) {
      if (clash(earlier, type)) {
        earlier.mark(ProgramClass.Trait.DAMAGED);
        isTaken = true;
      }
    }
    if (!isTaken) {
      program.table.add(type);
    }
    if (isTaken
        || (outer == null && type.arity() == 0 && program.table.hasNamespace(type.fullName()))
        || (program.has(Rule.RESERVED_LIBRARY_NAMES)
            && program.environment.findType("", name.text(), 0) != null)) {
      program.report(DeclarationProblem.DUPLICATE_CLASS, name.span(), name.text());
    } else if (outer != null && outer.name().equals(name.text())) {
      program.report(DeclarationProblem.MEMBER_NAMED_LIKE_CLASS, name.span(), name.text());
    } else if (outer != null && outer.hasOwnTypeParameter(name.text())) {
      program.report(DeclarationProblem.DUPLICATE_MEMBER, name.span(), name.text(), outer);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Two sources may have the same name and text.
  private static boolean clash(ProgramClass one, ProgramClass other) {
    return one.arity() == other.arity()
        && (one.place().source() == other.place().source()
            || !(one.is(Modifier.FILE) || other.is(Modifier.FILE)));
  }

  private Set<Modifier> mergeModifiers(List<Declared> parts) {
    Set<Modifier> all = EnumSet.noneOf(Modifier.class);
    for (Declared part : parts) {
      Set<Modifier> own = part.header().modifiers();
      if (!isPartial(part)) {
        mismatch(part, "must all be marked 'partial'");
      }
      if (Modifiers.hasAccess(all)
          && Modifiers.hasAccess(own)
          && !Modifiers.access(all).equals(Modifiers.access(own))) {
        mismatch(part, "differ in their access modifiers");
      } else {
        all.addAll(own);
      }
    }
    return all;
  }

  private List<TypeVariable> typeParameters(List<Declared> parts, @Nullable ProgramClass outer) {
    ClassDeclaration first = parts.get(0).header();
    if (outer == null && first.typeParameters().isEmpty()) {
      return List.of();
    }
    List<TypeVariable> all = new ArrayList<>(outer == null ? List.of() : outer.typeParameters());
    program.charge(4L * all.size(), first.name().span());
    if (first.typeParameters().isEmpty()) {
      return all;
    }
    List<ConstraintClause> clauses = new ArrayList<>();
    for (Declared part : parts) {
      clauses.addAll(part.header().constraints());
      for (int i = 0; i < first.typeParameters().size(); i++) {
        TypeParameter own = part.header().typeParameters().get(i);
        TypeParameter expected = first.typeParameters().get(i);
        if (!own.name().text().equals(expected.name().text())
            || own.variance() != expected.variance()) {
          mismatch(part, "differ in their type parameters");
          break;
        }
      }
    }
    for (TypeParameter parameter : first.typeParameters()) {
      Identifier name = parameter.name();
      if (name.text().equals(first.name().text())) {
        program.report(
            DeclarationProblem.INVALID_TYPE_PARAMETER,
            name.span(),
            name.text(),
            "has the name of its type");
      }
    }
    TypeKind kind = kindOf(parts.get(0));
    boolean mayVary = kind == TypeKind.INTERFACE || kind == TypeKind.DELEGATE;
    all.addAll(
        new TypeParameters(program, program.diagnostics)
            .declare(first.name(), first.typeParameters(), clauses, mayVary));
    return all;
  }

  private void mismatch(Declared part, String how) {
    Identifier name = part.header().name();
    program.report(DeclarationProblem.PARTIAL_MISMATCH, name.span(), name.text(), how);
  }

  private static TypeKind kindOf(Declared declared) {
    if (!(declared.syntax() instanceof ClassDeclaration type)) {
      return declared.syntax() instanceof EnumDeclaration ? TypeKind.ENUM : TypeKind.DELEGATE;
    }
    return type.isInterface()
        ? TypeKind.INTERFACE
        : type.isStruct() ? TypeKind.STRUCT : TypeKind.CLASS;
  }

  private static @Nullable ClassDeclaration headerOf(Member member) {
    if (member instanceof ClassDeclaration type) {
      return type;
    } else if (member instanceof EnumDeclaration type) {
      return header(type, type.modifiers(), type.name(), List.of(), List.of(), type.attributes());
    } else if (member instanceof DelegateDeclaration type) {
      return header(
          type,
          type.modifiers(),
          type.name(),
          type.typeParameters(),
          type.constraints(),
          type.attributes());
    }
    return null;
  }

  private static ClassDeclaration header(
      Member syntax,
      Set<Modifier> modifiers,
      Identifier name,
      List<TypeParameter> typeParameters,
      List<ConstraintClause> constraints,
      List<Attribute> attributes) {
    return new ClassDeclaration(
        syntax.span(),
        modifiers,
        /* isInterface= */ false,
        name,
        List.of(),
        List.of(),
        /* isStruct= */ false,
        /* isRecord= */ false,
        typeParameters,
        constraints,
        null,
        null,
        attributes);
  }
}
