package org.cblang.internal.lower.link;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.Linkage;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The IR's symbols for the program's members. A method's parameters start with the run-time types
 * that it cannot find otherwise: its owner's, and then its own type arguments.
 */
public final class ProgramMembers {
  private final Erasure erasure;
  private final Support support;
  private final ProgramClasses classes;
  private final @Nullable ProgramMembers shared;
  private final Set<ClassSymbol> ambiguousInterfaces = new HashSet<>();
  private final Set<ClassSymbol> facetedInterfaces = new HashSet<>();
  private final Map<ProgramClass, List<ClassType>> facets = new HashMap<>();
  private final Layered<MethodInfo, MethodSymbol> methods;
  private final Layered<FieldInfo, FieldSymbol> fields;
  private final Layered<ProgramClass, FieldSymbol> typeFields;

  ProgramMembers(
      Erasure erasure,
      Support support,
      ProgramClasses classes,
      List<ProgramClass> program,
      boolean isOpen,
      @Nullable ProgramMembers shared) {
    this.shared = shared;
    methods = new Layered<>(shared == null ? null : shared.methods);
    fields = new Layered<>(shared == null ? null : shared.fields);
    typeFields = new Layered<>(shared == null ? null : shared.typeFields);
    this.erasure = erasure;
    this.support = support;
    this.classes = classes;
    for (ProgramClass type : program) {
      if (isOpen && type.isInterface() && isGeneric(type)) {
        // A class of any program may come to have it twice.
        ambiguousInterfaces.add(type);
      }
      if (!type.interfaces().isEmpty()) {
        findAmbiguousInterfaces(type);
      }
    }
  }

  public static ProgramClass ownerOf(MemberInfo member) {
    return Objects.requireNonNull(ProgramClass.of(member.owner()));
  }

  public static boolean isGeneric(ProgramClass type) {
    return !type.typeParameters().isEmpty();
  }

  /** Returns the symbol of any method, the library's and the host's too. */
  public MethodSymbol of(MethodInfo method) {
    Linkage linkage = method.linkage();
    if (linkage != null) {
      return linkage.symbol();
    }
    MethodSymbol symbol = methods.get(method);
    if (symbol == null) {
      symbol = describe(method);
      methods.put(method, symbol);
    }
    return symbol;
  }

  /** Returns the symbol of any field that is kept in its own class. */
  public FieldSymbol of(FieldInfo field) {
    FieldSymbol symbol = field.linkage() != null ? field.linkage() : fields.get(field);
    if (symbol == null) {
      Set<Modifier> modifiers =
          field.is(Modifier.CONST)
              ? Set.of(Modifier.PUBLIC, Modifier.STATIC, Modifier.READONLY)
              : field.modifiers();
      symbol =
          new FieldSymbol(
              classes.of(ownerOf(field)).type(),
              field.name(),
              modifiers,
              erasure.of(field.type()),
              null);
      fields.put(field, symbol);
    }
    return symbol;
  }

  /** Returns the field in which an object of a generic class keeps that class's run-time type. */
  public FieldSymbol typeField(ProgramClass generic) {
    FieldSymbol field = typeFields.get(generic);
    if (field == null) {
      field =
          classes
              .of(generic)
              .addField("$type", ClassBuilder.SYNTHETIC, support.type(SupportClass.RUNTIME_TYPE));
      typeFields.put(generic, field);
    }
    return field;
  }

  public boolean takesOwnerType(MethodInfo method) {
    Linkage linkage = method.linkage();
    if (linkage != null) {
      return linkage.takesOwnerType();
    }
    ProgramClass owner = ownerOf(method);
    return isGeneric(owner)
        && (method.isStatic()
            || method.isConstructor()
            || (owner.isInterface()
                && (!method.is(Modifier.ABSTRACT) || isAmbiguous(owner.selfType()))));
  }

  public static boolean takesTypeArguments(MethodInfo method) {
    Linkage linkage = method.linkage();
    return linkage == null || linkage.takesTypeArguments();
  }

  /** Returns how many run-time types come before a method's arguments. */
  public int hiddenCount(MethodInfo method) {
    return (takesOwnerType(method) ? 1 : 0)
        + (takesTypeArguments(method) ? method.typeParameters().size() : 0);
  }

  /**
   * Returns the method that overriding replaces: Java's own for the three that every object has.
   */
  public MethodSymbol virtualSlot(MethodInfo overridable) {
    MethodSymbol symbol = of(overridable);
    Executable member = symbol.javaMember();
    if (member == null || !java.lang.reflect.Modifier.isStatic(member.getModifiers())) {
      return symbol;
    }
    return switch (overridable.name()) {
      case "ToString", "toString" -> support.method(SupportClass.OBJECT, "toString", 0);
      case "GetHashCode" -> support.method(SupportClass.OBJECT, "hashCode", 0);
      case "Equals" -> support.method(SupportClass.OBJECT, "equals", 1);
      default -> symbol;
    };
  }

  private MethodSymbol describe(MethodInfo method) {
    List<Type> parameters = new ArrayList<>();
    for (int i = hiddenCount(method); i > 0; i--) {
      parameters.add(support.type(SupportClass.RUNTIME_TYPE));
    }
    for (ParameterInfo parameter : method.parameters()) {
      parameters.add(erasure.of(parameter.type(), parameter.refKind()));
    }
    Type result = erasure.of(method.type());
    MethodSymbol slot = method.overridden() == null ? null : virtualSlot(method.overridden());
    return MethodSymbol.builder(classes.of(ownerOf(method)).type(), method.name())
        .modifiers(method.modifiers())
        .signature(parameters, result)
        .varargs(
            !method.parameters().isEmpty()
                && method.parameters().get(method.parameters().size() - 1).isParams()
                && parameters.get(parameters.size() - 1) instanceof ArrayType)
        .overridden(slot != null && hasSignature(slot, parameters, result) ? slot : null)
        .build();
  }

  /** A Java method that takes the budget needs a bridge that passes it on. */
  private static boolean hasSignature(MethodSymbol method, List<Type> parameters, Type result) {
    Executable member = method.javaMember();
    return (member == null || member.getParameterCount() == parameters.size())
        && Types.haveOneSignature(method, parameters, result);
  }

  /** Tells whether some class has this interface with several type arguments. */
  public boolean isAmbiguous(ClassType implemented) {
    return ambiguousInterfaces.contains(implemented.symbol())
        || (shared != null && shared.isAmbiguous(implemented));
  }

  /**
   * Tells whether the methods of a library interface may have to be called on a view, not on the
   * object.
   */
  public boolean hasFacets(Type type) {
    return (!facetedInterfaces.isEmpty()
            && type instanceof ClassType named
            && facetedInterfaces.contains(named.symbol()))
        || (shared != null && shared.hasFacets(type));
  }

  /** Returns the instantiations of library interfaces for which a class needs views. */
  public List<ClassType> facetsOf(ProgramClass type) {
    return facets.getOrDefault(type, List.of());
  }

  private void findAmbiguousInterfaces(ProgramClass type) {
    List<ClassType> supertypes = Supertypes.all(type.selfType());
    Set<ClassSymbol> seen = new HashSet<>();
    Set<ClassSymbol> repeated = new HashSet<>();
    for (ClassType supertype : supertypes) {
      if (!seen.add(supertype.symbol())) {
        repeated.add(supertype.symbol());
      }
    }
    ambiguousInterfaces.addAll(repeated);
    List<ClassType> faceted = new ArrayList<>(0);
    for (ClassType supertype : supertypes) {
      // All of a derived record's Equals methods agree.
      boolean isHarmless =
          type.has(ProgramClass.Trait.RECORD) && TypeFacts.is(supertype, WellKnownType.EQUATABLE);
      if (repeated.contains(supertype.symbol())
          && supertype.symbol().javaClass() != null
          && !isHarmless
          && !type.isInterface()) {
        faceted.add(supertype);
        facetedInterfaces.add(supertype.symbol());
      }
    }
    facets.put(type, faceted);
  }

  public boolean hasAmbiguousInterfaces() {
    return !ambiguousInterfaces.isEmpty() || (shared != null && shared.hasAmbiguousInterfaces());
  }

  public boolean hasAnyFacets() {
    return !facetedInterfaces.isEmpty();
  }
}
