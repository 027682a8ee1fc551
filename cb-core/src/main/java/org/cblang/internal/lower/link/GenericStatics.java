package org.cblang.internal.lower.link;

import java.util.List;
import java.util.Set;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The static fields of generic classes and of interfaces. Each instantiation keeps its own in an
 * object of a generated class, which also runs the static constructor.
 */
public final class GenericStatics {
  /**
   * The class of those objects.
   *
   * @param lookup takes an instantiation's run-time type, and returns its object, initialized
   */
  public record Holder(ClassBuilder builder, MethodSymbol lookup) {}

  private final ProgramContext program;
  private final Layered<ProgramClass, Holder> holders;
  private final Layered<FieldInfo, FieldSymbol> fields;

  GenericStatics(ProgramContext program, @Nullable GenericStatics shared) {
    holders = new Layered<>(shared == null ? null : shared.holders);
    fields = new Layered<>(shared == null ? null : shared.fields);
    this.program = program;
  }

  public static boolean appliesTo(ProgramClass owner) {
    return ProgramMembers.isGeneric(owner) || owner.isInterface();
  }

  public static boolean holds(FieldInfo field) {
    return field.isStatic() && field.linkage() == null && appliesTo(ProgramMembers.ownerOf(field));
  }

  public @Nullable Holder find(ProgramClass owner) {
    return holders.get(owner);
  }

  public Holder holder(ProgramClass owner) {
    Holder holder = holders.get(owner);
    if (holder == null) {
      ClassBuilder builder =
          program.classes.generate(
              owner.place(),
              "Statics",
              program.support.type(SupportClass.STATIC_FIELDS),
              List.of());
      List<Type> parameters = List.of(program.support.type(SupportClass.RUNTIME_TYPE));
      holder =
          new Holder(
              builder,
              builder.method("of", ClassBuilder.STATIC_SYNTHETIC, parameters, builder.type()));
      holders.put(owner, holder);
    }
    return holder;
  }

  public FieldSymbol of(FieldInfo field) {
    FieldSymbol symbol = fields.get(field);
    if (symbol == null) {
      Set<Modifier> modifiers =
          field.is(Modifier.VOLATILE)
              ? Set.of(Modifier.SYNTHETIC, Modifier.VOLATILE)
              : ClassBuilder.SYNTHETIC;
      symbol =
          holder(ProgramMembers.ownerOf(field))
              .builder
              .addField(field.name(), modifiers, program.erasure.of(field.type()));
      fields.put(field, symbol);
    }
    return symbol;
  }
}
