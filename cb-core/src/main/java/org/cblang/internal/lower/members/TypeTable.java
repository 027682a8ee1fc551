package org.cblang.internal.lower.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.lower.values.Structs;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSwitch;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.Variance;
import org.jspecify.annotations.Nullable;

/**
 * Writes the class that tells the run-time support what Java's classes do not say of the program's
 * types.
 */
public final class TypeTable {
  /** The backend's package for the program's classes. */
  private static final String PACKAGE = "cb.script.";

  private final ProgramContext program;
  private final List<ProgramClass> types;
  private final LocalSymbol name = new LocalSymbol("javaName", BuiltinType.STRING);
  private @Nullable LocalSymbol instantiation;
  private @Nullable ClassBuilder builder;

  public TypeTable(ProgramContext program, List<ProgramClass> types) {
    this.program = program;
    this.types = types;
  }

  /** Adds nothing if there is nothing to tell. */
  public void write() {
    List<IrCase> declarations = new ArrayList<>();
    List<IrCase> defaults = new ArrayList<>();
    List<IrCase> supertypes = new ArrayList<>();
    boolean isAsked = program.usesRuntimeTypes || program.isOpen;
    for (ProgramClass type : types) {
      String declaration = declaration(type);
      if (declaration != null) {
        declarations.add(answer(type, Ir.string(type.place(), declaration)));
      }
      if (type.kind() == TypeKind.STRUCT) {
        MethodSymbol blank = Structs.blankConstructor(program, type);
        List<IrExpression> arguments =
            ProgramMembers.isGeneric(type) ? List.of(instantiation(type)) : List.of();
        defaults.add(answer(type, new IrNew(type.place(), blank.owner(), blank, arguments)));
      }
      if (isAsked) {
        addSupertypes(type, supertypes);
      }
    }
    define("declaration", declarations, false);
    define("defaultValue", defaults, true);
    define("supertypes", supertypes, true);
    define("create", creations(), true);
  }

  private void addSupertypes(ProgramClass type, List<IrCase> out) {
    List<ClassType> direct = new ArrayList<>(type.interfaces());
    if (type.superclass() != null) {
      direct.add(type.superclass());
    }
    List<IrExpression> generic = new ArrayList<>();
    for (ClassType supertype : direct) {
      if (!supertype.arguments().isEmpty()) {
        generic.add(RuntimeTypes.of(frame(type), type.place(), supertype));
      }
    }
    if (!generic.isEmpty()) {
      out.add(
          answer(
              type,
              new IrArrayOf(
                  type.place(),
                  ArrayType.of(program.support.type(SupportClass.RUNTIME_TYPE)),
                  generic)));
    }
  }

  private List<IrCase> creations() {
    List<IrCase> creations = new ArrayList<>();
    for (ProgramClass type : types) {
      if ((program.isOpen || program.reified.contains(type)) && !type.is(Modifier.ABSTRACT)) {
        for (MemberInfo member : type.members(MethodInfo.CONSTRUCTOR)) {
          if (member instanceof MethodInfo constructor
              && constructor.parameters().isEmpty()
              && constructor.is(Modifier.PUBLIC)) {
            MethodInstance instance = new MethodInstance(constructor, type.selfType());
            creations.add(
                answer(
                    type,
                    Invocations.create(
                        frame(type), type.place(), type.selfType(), instance, List.of())));
          }
        }
      }
    }
    return creations;
  }

  /** Returns the head of a type's declaration; null if its Java class says it all. */
  private @Nullable String declaration(ProgramClass type) {
    String written = nameOf(type);
    BuiltinType underlying = type.underlyingType();
    if (underlying != null) {
      boolean isFlags = type.has(ProgramClass.Trait.FLAGS);
      if (isFlags || underlying != BuiltinType.INT) {
        return (isFlags ? "[Flags] enum " : "enum ") + written + " : " + underlying;
      }
    }
    String flat = written.replace("+", "$").replace(".", "$$");
    return type.kind() != TypeKind.STRUCT
            && flat.equals(program.classes.of(type).symbol().flatName())
        ? null
        : type.kind().name().toLowerCase(Locale.ROOT) + " " + written;
  }

  private static String nameOf(ProgramClass type) {
    ProgramClass outer = type.outer();
    StringBuilder text =
        new StringBuilder(
            type.has(ProgramClass.Trait.ANONYMOUS)
                ? "AnonymousType"
                : outer != null ? nameOf(outer) + "+" + type.name() : type.fullName());
    List<TypeVariable> all = type.typeParameters();
    for (int i = all.size() - type.arity(), first = i; i < all.size(); i++) {
      Variance variance = ((TypeParameterInfo) all.get(i)).variance();
      text.append(i == first ? "<" : ", ")
          .append(variance == Variance.NONE ? "" : variance == Variance.IN ? "in " : "out ");
      text.append(all.get(i)).append(i == all.size() - 1 ? ">" : "");
    }
    return text.toString();
  }

  private Frame frame(ProgramClass type) {
    return Frame.given(program, type, ProgramMembers.isGeneric(type) ? instantiation(type) : null);
  }

  private IrExpression instantiation(ProgramClass type) {
    return Ir.get(type.place(), instantiation());
  }

  private LocalSymbol instantiation() {
    if (instantiation == null) {
      instantiation = new LocalSymbol("type", program.support.type(SupportClass.RUNTIME_TYPE));
    }
    return instantiation;
  }

  private IrCase answer(ProgramClass type, IrExpression value) {
    Span span = type.place();
    return new IrCase(
        span,
        List.of(Ir.string(span, PACKAGE + program.classes.of(type).symbol().flatName())),
        Ir.block(new IrReturn(span, value)));
  }

  private void define(String method, List<IrCase> cases, boolean takesType) {
    if (cases.isEmpty()) {
      return;
    }
    Span span = cases.get(0).span();
    if (builder == null) {
      builder =
          program.classes.generate(
              span, "Types", program.support.type(SupportClass.PROGRAM_TYPES), List.of());
      builder.addHelper(
          builder.constructor(List.of()),
          List.of(),
          Ir.chain(builder.self(span), program.support.constructor(SupportClass.PROGRAM_TYPES, 0)));
    }
    List<LocalSymbol> parameters = takesType ? List.of(name, instantiation()) : List.of(name);
    builder.addHelper(
        builder.implementing(
            program.support.method(SupportClass.PROGRAM_TYPES, method, parameters.size())),
        parameters,
        new IrSwitch(span, Ir.get(span, name), cases, null));
  }
}
