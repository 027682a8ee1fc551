package org.cblang.internal.lower.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.types.ScriptClass;
import org.cblang.source.Span;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** The classes of the IR: one for each that the program declares, and those that lowering adds. */
public final class ProgramClasses {
  private static final Set<Modifier> GENERATED = Set.of(Modifier.SYNTHETIC, Modifier.SEALED);

  private final boolean isShared;
  private final Layered<ProgramClass, ClassBuilder> declared;
  private final List<ClassBuilder> generated = new ArrayList<>(0);
  private final Map<String, Integer> namesakes = new HashMap<>();

  ProgramClasses(boolean isShared, @Nullable ProgramClasses shared) {
    this.isShared = isShared;
    declared = new Layered<>(shared == null ? null : shared.declared);
  }

  /**
   * Returns a class's builder. Its supertypes are set by whoever first meets it in the program's
   * list.
   */
  public ClassBuilder of(ProgramClass type) {
    ClassBuilder builder = declared.get(type);
    if (builder == null) {
      builder = new ClassBuilder(type.place(), symbolFor(type));
      declared.put(type, builder);
    }
    return builder;
  }

  /**
   * Adds a class that no source declares. Its name starts with a dollar sign, and is made unique.
   */
  public ClassBuilder generate(
      Span span, String name, @Nullable ClassType superclass, List<ClassType> interfaces) {
    String unique = unique("$" + name);
    ScriptClass symbol =
        new ScriptClass(unique, unique, unique, GENERATED, /* isInterface= */ false, isShared);
    symbol.setSupertypes(superclass, interfaces);
    ClassBuilder builder = new ClassBuilder(span, symbol);
    generated.add(builder);
    return builder;
  }

  public List<ClassBuilder> generated() {
    return generated;
  }

  private ScriptClass symbolFor(ProgramClass type) {
    ProgramClass outer = type.outer();
    String prefix =
        outer != null ? of(outer).symbol().flatName() + "$" : ScriptClass.flatten(type.namespace());
    boolean isAnonymous = type.has(ProgramClass.Trait.ANONYMOUS);
    Set<Modifier> modifiers = type.modifiers();
    if (type.kind() == TypeKind.DELEGATE) {
      modifiers = Set.of(Modifier.PUBLIC, Modifier.ABSTRACT);
    }
    ScriptClass symbol =
        new ScriptClass(
            type.name(),
            type.fullName(),
            unique(isAnonymous ? "$Anonymous" : prefix + type.name()),
            modifiers,
            type.isInterface(),
            isShared);
    symbol.setOuter(outer == null ? null : of(outer).symbol());
    return symbol;
  }

  /** Types may share a name if they differ in arity or in their file. */
  private String unique(String name) {
    int earlier = namesakes.getOrDefault(name, 0);
    namesakes.put(name, earlier + 1);
    return earlier == 0 ? name : name + "$" + earlier;
  }
}
