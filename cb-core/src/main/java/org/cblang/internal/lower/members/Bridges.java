package org.cblang.internal.lower.members;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.lower.build.ClassBuilder;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.Casts;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.HostHandover;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.ProgramClass.Implementation;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * Connects overrides and interface implementations to the methods that they stand for, where the
 * erasures differ.
 */
public final class Bridges {
  /**
   * An instantiation that is asked for by name comes before any that variance lets stand for it.
   */
  static final List<String> TYPE_TESTS = List.of("equals", "isAssignableFrom");

  private final ProgramContext program;
  private final ProgramClass type;
  private final ClassBuilder builder;
  private final Span span;

  public Bridges(ProgramContext program, ProgramClass type) {
    this.program = program;
    this.type = type;
    this.builder = program.classes.of(type);
    this.span = type.place();
  }

  public void add() {
    for (MethodInfo method : type.methods()) {
      MethodInfo overridden = method.overridden();
      if (overridden != null && program.members.of(method).overridden() == null) {
        ClassType parent =
            (ClassType) Invocations.asMember(type.selfType(), overridden, List.of()).owner();
        connect(List.of(new Implementation(parent, overridden, method)));
      }
    }
    Set<MethodInfo> seen = new HashSet<>();
    for (Implementation implementation :
        type.isInterface() ? List.<Implementation>of() : type.implementations()) {
      if (!isInherited(implementation) && seen.add(implementation.declared())) {
        connect(
            program.members.isAmbiguous(implementation.implemented())
                ? instantiations(implementation.declared())
                : List.of(implementation));
      }
    }
  }

  /**
   * Tells whether the JVM finds the implementation by itself: it is a default, or the library's
   * own.
   */
  private static boolean isInherited(Implementation implementation) {
    return implementation.implementation() == implementation.declared()
        || (implementation.implementation().linkage() != null
            && implementation.declared().linkage() != null);
  }

  /** Returns what each method of each instantiated interface runs, the nearest class's first. */
  List<Implementation> allImplementations() {
    List<Implementation> found = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (ClassType level = type.selfType();
        level != null && level.symbol() instanceof ProgramClass owner;
        level = Supertypes.superclass(level)) {
      program.meter.charge(owner.implementations().size(), span);
      for (Implementation implementation : owner.implementations()) {
        ClassType implemented =
            (ClassType) Substitution.asMemberOf(level, implementation.implemented());
        if (seen.add(List.of(implemented, implementation.declared()))) {
          found.add(
              new Implementation(
                  implemented, implementation.declared(), implementation.implementation()));
        }
      }
    }
    return found;
  }

  private List<Implementation> instantiations(MethodInfo declared) {
    Set<ClassType> mapped = new HashSet<>();
    List<Implementation> found = new ArrayList<>();
    for (Implementation implementation : allImplementations()) {
      if (implementation.declared() == declared) {
        found.add(implementation);
        mapped.add(implementation.implemented());
      }
    }
    if (declared.linkage() == null && !declared.is(Modifier.ABSTRACT)) {
      // The bridge replaces the interface's own body, which the other instantiations still need.
      for (ClassType supertype : Supertypes.all(type.selfType())) {
        if (supertype.symbol() == ProgramClass.of(declared.owner())
            && !mapped.contains(supertype)) {
          found.add(new Implementation(supertype, declared, declared));
        }
      }
    }
    return found;
  }

  private void connect(List<Implementation> candidates) {
    MethodInfo declared = candidates.get(0).declared();
    MethodSymbol slot = program.members.virtualSlot(declared);
    boolean isOverride =
        slot.javaMember() == null && !TypeFacts.is(declared.owner(), TypeKind.INTERFACE);
    if (!isOverride
        && candidates.size() == 1
        && backendAdapts(declared, candidates.get(0).implementation())
        && !convertsResult(candidates.get(0))) {
      MethodSymbol implementation = program.members.of(candidates.get(0).implementation());
      builder.implement(slot, implementation);
      builder.alsoImplement(program.environment.otherDeclarations(declared), implementation);
      return;
    }
    MethodSymbol bridge =
        isOverride
            ? MethodSymbol.builder(builder.type(), slot.name())
                .modifiers(ClassBuilder.SYNTHETIC)
                .signature(slot.parameterTypes(), slot.resultType())
                .overridden(slot)
                .build()
            : builder.implementing(slot);
    builder.alsoImplement(program.environment.otherDeclarations(declared), bridge);
    List<LocalSymbol> parameters = Ir.temporaries(bridge.parameterTypes());
    List<IrExpression> given = Ir.getAll(span, parameters);
    List<IrStatement> body = new ArrayList<>();
    for (String test : candidates.size() == 1 ? List.<String>of() : TYPE_TESTS) {
      for (Implementation candidate : candidates) {
        IrExpression chosen = isChosen(candidate, given, test);
        if (chosen != null) {
          body.add(Ir.when(chosen, forward(builder.self(span), bridge, candidate, given)));
        }
      }
    }
    body.add(forward(builder.self(span), bridge, candidates.get(0), given));
    builder.addHelper(bridge, parameters, body);
  }

  /** A snippet's result is converted where it is returned. */
  private boolean convertsResult(Implementation implementation) {
    MethodInfo declared = implementation.declared();
    return declared.isHost()
        && !implementation.implementation().name().equals(SnippetFrame.METHOD)
        && HostHandover.converts(
            program,
            implementation.implementation().type(),
            new MethodInstance(declared, implementation.implemented()).resultType());
  }

  private boolean backendAdapts(MethodInfo declared, MethodInfo implementation) {
    if (implementation.linkage() != null
        || program.members.hiddenCount(declared) != program.members.hiddenCount(implementation)) {
      return false;
    }
    MethodSymbol slot = program.members.of(declared);
    MethodSymbol target = program.members.of(implementation);
    if (Types.haveOneSignature(slot, target.parameterTypes(), target.resultType())) {
      return true;
    }
    boolean isPlain = declared.isHost() && isJavas(implementation.type());
    for (Type parameter : implementation.parameterTypes()) {
      isPlain &= isJavas(parameter);
    }
    return isPlain;
  }

  private boolean isJavas(Type type) {
    return type instanceof BuiltinType
        ? program.erasure.of(type) == type
        : !TypeFacts.isValueType(type);
  }

  /**
   * The program's callers say which instantiation they mean. For the library's, only the arguments
   * tell.
   */
  private @Nullable IrExpression isChosen(
      Implementation candidate, List<IrExpression> given, String test) {
    Frame frame = Frame.ofInstance(program, type, List.of(), List.of());
    if (program.members.takesOwnerType(candidate.declared())) {
      return program.support.call(
          given.get(0),
          SupportClass.RUNTIME_TYPE,
          test,
          RuntimeTypes.of(frame, span, candidate.implemented()));
    }
    if (given.isEmpty() || !given.get(0).type().isReference() || !test.equals("equals")) {
      return null;
    }
    Type parameter =
        Invocations.parameterType(
            new MethodInstance(candidate.declared(), candidate.implemented()), 0);
    return Casts.test(frame, span, given.get(0), BuiltinType.OBJECT, parameter);
  }

  /** Returns the body of a bridge, which calls the implementation on an object of this class. */
  IrStatement forward(
      IrExpression object,
      MethodSymbol bridge,
      Implementation implementation,
      List<IrExpression> given) {
    MethodInfo declared = implementation.declared();
    MethodInfo method = implementation.implementation();
    int hidden = program.members.hiddenCount(declared);
    List<TypeVariable> typeParameters =
        ProgramMembers.takesTypeArguments(declared) ? method.typeParameters() : List.of();
    Frame frame =
        Frame.ofObject(
            program,
            type,
            object,
            typeParameters,
            given.subList(hidden - typeParameters.size(), hidden));
    List<Type> typeArguments = List.copyOf(method.typeParameters());
    MethodInstance from = new MethodInstance(declared, implementation.implemented(), typeArguments);
    MethodInstance to =
        method == declared ? from : Invocations.asMember(type.selfType(), method, typeArguments);

    List<IrExpression> arguments = new ArrayList<>();
    for (int i = 0; i < declared.parameters().size(); i++) {
      IrExpression argument = given.get(hidden + i);
      Type seen = Invocations.parameterType(from, i);
      arguments.add(
          declared.parameters().get(i).refKind() != RefKind.NONE
              ? argument
              : Boxes.handOn(program, argument, seen, to.parameterType(i)));
    }
    IrExpression call =
        Invocations.call(
            frame,
            span,
            new Invocations.Receiver(object, type.selfType()),
            to,
            arguments,
            method == declared);
    if (bridge.resultType() == BuiltinType.VOID) {
      return new IrBlock(span, List.of(Ir.run(call), new IrReturn(span, null)));
    }

    IrExpression result =
        Boxes.handBack(program, call, to.resultType(), from.resultType(), bridge.resultType());
    return new IrReturn(
        span,
        declared.isHost()
            ? HostHandover.of(
                program, result, to.resultType(), from.resultType(), bridge.resultType())
            : result);
  }
}
