package org.cblang.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.TypeReplacer;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.code.FunctionLowering;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.link.Specializations;
import org.cblang.internal.lower.members.Bridges;
import org.cblang.internal.lower.members.ClassShapes;
import org.cblang.internal.lower.members.EnumClass;
import org.cblang.internal.lower.members.Facets;
import org.cblang.internal.lower.members.Initialization;
import org.cblang.internal.lower.members.MulticastEntry;
import org.cblang.internal.lower.members.StructMembers;
import org.cblang.internal.lower.members.SynthesizedMethod;
import org.cblang.internal.lower.members.TypeTable;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Turns a program's functions, one at a time, into IR. They must be free of errors. */
public final class Lowering {
  private final ProgramContext program;

  /**
   * Holds all functions back until it is known which methods change a struct; null if there is no
   * struct.
   */
  private final @Nullable List<BoundFunction> deferred;

  private final Map<ProgramClass, IrMethod> staticConstructors = new HashMap<>();
  private final Map<MethodInfo, BoundFunction> genericFunctions = new HashMap<>(0);
  private @Nullable BoundBlock eagerStatics;

  public Lowering(ProgramContext program) {
    this.program = program;
    boolean hasStruct = false;
    for (ProgramClass type : program.declared) {
      ClassShapes.setSupertypes(program, type);
      hasStruct |= type.kind() == TypeKind.STRUCT;
    }
    deferred = hasStruct ? new ArrayList<>() : null;
  }

  /**
   * Adds a method, accessor, operator or constructor. A static constructor has the field
   * initializers in it.
   */
  public void add(ProgramClass owner, BoundFunction function) {
    if (deferred == null) {
      lower(function);
      return;
    }
    deferred.add(function);
    if (owner.kind() == TypeKind.STRUCT) {
      program.mutations.analyze(function);
    }
  }

  /**
   * Adds the static initializers of all classes, which then run together on the first use of any.
   */
  public void addEagerStatics(BoundBlock initializers) {
    eagerStatics = initializers;
  }

  public IrProgram finish(
      List<ProgramClass> anonymousTypes,
      @Nullable MethodInfo entryPoint,
      @Nullable ProgramClass functions) {
    List<ProgramClass> types = new ArrayList<>(program.declared);
    for (ProgramClass type : anonymousTypes) {
      ClassShapes.setSupertypes(program, type);
      types.add(type);
    }
    if (deferred != null) {
      program.mutations.complete(types);
      program.ownership.analyze(deferred, program);
      deferred.addAll(program.reentrantMethods.analyze(deferred, program));
      for (BoundFunction function : deferred) {
        lower(function);
      }
    }
    if (eagerStatics != null && !eagerStatics.statements().isEmpty()) {
      lowerEagerStatics(eagerStatics);
    }
    lowerSpecializations();
    for (ProgramClass type : types) {
      if (program.isOpen) {
        program.publish(type);
      }
      addMembers(type);
    }
    for (ProgramClass type : types) {
      if (hasState(type) || !staticConstructors.isEmpty()) {
        new Initialization(program, type).initializeStatics(staticConstructors.get(type));
      }
    }
    for (int i = 0;
        (program.combinesDelegates || program.isOpen) && i < program.delegates.size();
        i++) {
      MulticastEntry.add(program, program.delegates.get(i));
    }
    if (needsTypeTable(types)) {
      new TypeTable(program, types).write();
    }
    return new IrProgram(
        build(types),
        entryPoint == null ? null : program.members.of(entryPoint),
        functions == null ? null : program.classes.of(functions).symbol());
  }

  public ProgramContext context() {
    return program;
  }

  private void lower(BoundFunction function) {
    MethodInfo method = function.method();
    ProgramClass owner = ProgramMembers.ownerOf(method);
    ClassBuilder builder = program.classes.of(owner);
    if (Specializations.mayCopy(method)) {
      genericFunctions.put(method, function);
    }
    if (method.kind() != MethodInfo.Kind.STATIC_CONSTRUCTOR) {
      builder.add(FunctionLowering.lower(program, function, program.members.of(method)));
      return;
    }
    List<Type> parameters = program.members.of(method).parameterTypes();
    MethodSymbol symbol =
        builder.method(
            Initialization.STATIC_CONSTRUCTOR,
            Set.of(Modifier.PRIVATE, Modifier.STATIC),
            parameters,
            BuiltinType.VOID);
    staticConstructors.put(owner, FunctionLowering.lower(program, function, symbol));
  }

  /** The name of an ordinary class's file says all that the library asks of it. */
  private boolean needsTypeTable(List<ProgramClass> types) {
    boolean isNeeded = program.usesRuntimeTypes || program.isOpen || !program.reified.isEmpty();
    for (ProgramClass type : types) {
      isNeeded |=
          type.kind() != TypeKind.CLASS
              || !type.typeParameters().isEmpty()
              || !program.classes.of(type).symbol().flatName().equals(type.fullName());
    }
    return isNeeded;
  }

  /** One class takes over all static initializers, and that of every other class only uses it. */
  private void lowerEagerStatics(BoundBlock initializers) {
    Span span = initializers.span();
    ClassBuilder statics = program.classes.generate(span, "Statics", null, List.of());
    MethodSymbol trigger =
        statics.method("initialize", ClassBuilder.STATIC_SYNTHETIC, List.of(), BuiltinType.VOID);
    statics.addHelper(trigger, List.of());
    MethodInfo method =
        MethodInfo.builder(
                program.declared.get(0).selfType(),
                Initialization.STATIC_CONSTRUCTOR,
                MethodInfo.Kind.STATIC_CONSTRUCTOR)
            .modifiers(Set.of(Modifier.STATIC))
            .build();
    BoundFunction function =
        new BoundFunction(
            span, method, List.of(), initializers, BoundFunction.Ending.RETURNS, null);
    statics
        .staticInitializer()
        .add(Objects.requireNonNull(FunctionLowering.lower(program, function, trigger).body()));
    for (ProgramClass type : program.declared) {
      if (!type.isInterface()) {
        program.classes.of(type).staticInitializer().add(Ir.run(Ir.callStatic(span, trigger)));
      }
    }
  }

  private void lowerSpecializations() {
    if (genericFunctions.isEmpty()) {
      return;
    }
    for (Specializations.Request copy = program.specializations().next();
        copy != null;
        copy = program.specializations().next()) {
      TypeReplacer replacer = new TypeReplacer(copy.parameters(), copy.arguments());
      BoundFunction function =
          replacer.copy(Objects.requireNonNull(genericFunctions.get(copy.method())));
      program.meter.charge(replacer.size(), function.span());
      program
          .classes
          .of(ProgramMembers.ownerOf(copy.method()))
          .addHelper(FunctionLowering.lower(program, function, copy.symbol()));
    }
  }

  private void addMembers(ProgramClass type) {
    if (type.kind() == TypeKind.ENUM) {
      new EnumClass(program, type).write();
    }
    if (type.kind() == TypeKind.ENUM || type.kind() == TypeKind.DELEGATE) {
      return;
    }
    ClassShapes.addFields(program, type);
    for (MethodInfo method : type.methods()) {
      complete(program.classes.of(type), method);
    }
    if (!type.isInterface() && (hasState(type) || type.superclass() != null)) {
      new Initialization(program, type).completeConstructors();
      ClassShapes.addIdentity(program, type);
    }
    if (type.kind() == TypeKind.STRUCT) {
      new StructMembers(program, type).add();
    }
    if (type.superclass() != null || !type.implementations().isEmpty()) {
      new Bridges(program, type).add();
    }
    if (!program.members.facetsOf(type).isEmpty()) {
      new Facets(program, type).add(program.members.facetsOf(type));
    }
  }

  private void complete(ClassBuilder owner, MethodInfo method) {
    if (method.is(Modifier.PUBLIC)) {
      owner.describe(program.members.of(method), method);
    }
    if (method.synthesis() != null || method.is(Modifier.ABSTRACT)) {
      owner.add(new SynthesizedMethod(program, method).write());
    }
  }

  /** Tells whether a type may have fields, be they only for its type arguments. */
  private static boolean hasState(ProgramClass type) {
    return type.kind() != TypeKind.CLASS
        || !type.fields().isEmpty()
        || !type.typeParameters().isEmpty();
  }

  private List<IrClass> build(List<ProgramClass> types) {
    List<IrClass> classes = new ArrayList<>();
    for (ProgramClass type : types) {
      classes.add(program.classes.of(type).build());
    }
    for (ClassBuilder generated : program.classes.generated()) {
      classes.add(generated.build());
    }
    return classes;
  }
}
