package org.cblang.internal.declare.sources;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.ast.Identifier;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** A type of the program with its syntax. The declaring steps fill it in, from top to bottom. */
public final class TypeSource {
  public final ProgramClass symbol;
  public final List<TypePart> parts = new ArrayList<>(1);

  /** The stored fields, in source order. */
  public final List<FieldSource> fields = new ArrayList<>();

  public final List<MethodSource> bodies = new ArrayList<>();

  /** What each explicit implementation implements, by the interface's method. */
  private final Map<MethodInfo, List<ProgramClass.Implementation>> explicitImplementations =
      new HashMap<>();

  public @Nullable PrimaryConstructor primaryConstructor;

  /** The constructor that subclasses run under {@link Rule#PARENT_FIRST_CONSTRUCTION}. */
  public @Nullable MethodInfo parentPart;

  /** Whether it only holds the functions and statements outside any class. */
  public boolean holdsFunctions;

  public TypeSource(ProgramClass symbol) {
    this.symbol = symbol;
  }

  /** Returns the name in its first declaration. */
  public Identifier name() {
    return parts.get(0).declaration().name();
  }

  /** Returns the type as the owner of its members, which has no type arguments. */
  public ClassType owner() {
    return ClassType.of(symbol);
  }

  public boolean is(Modifier modifier) {
    return symbol.is(modifier);
  }

  public boolean isStruct() {
    return symbol.kind() == TypeKind.STRUCT;
  }

  public boolean isRecord() {
    return symbol.has(ProgramClass.Trait.RECORD);
  }

  public boolean isDamaged() {
    return symbol.has(ProgramClass.Trait.DAMAGED);
  }

  public void markDamaged() {
    symbol.mark(ProgramClass.Trait.DAMAGED);
  }

  /**
   * Returns the explicit implementations of a method, one for each instantiation of its interface.
   */
  public List<ProgramClass.Implementation> explicitImplementations(MethodInfo declared) {
    return explicitImplementations.getOrDefault(declared, List.of());
  }

  /** Returns false if the method already has one. */
  public boolean addExplicitImplementation(ProgramClass.Implementation added) {
    List<ProgramClass.Implementation> all =
        new ArrayList<>(explicitImplementations(added.declared()));
    for (ProgramClass.Implementation earlier : all) {
      if (earlier.implemented().equals(added.implemented())) {
        return false;
      }
    }
    all.add(added);
    explicitImplementations.put(added.declared(), all);
    return true;
  }
}
