package org.cblang.internal.bind.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ast.ConstructorInitializer;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bodies;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.access.Arguments;
import org.cblang.internal.bind.access.Calls;
import org.cblang.internal.bind.access.ConstructorCalls;
import org.cblang.internal.bind.access.ConstructorCalls.Construction;
import org.cblang.internal.bind.creation.ArrayCreations;
import org.cblang.internal.bind.creation.Creations;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.declare.sources.FieldSource;
import org.cblang.internal.declare.sources.MethodSource;
import org.cblang.internal.declare.sources.PrimaryConstructor;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Argument;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Binds a class's constructors, and puts the field initializers and the chained call into them
 * (standard, 15.11).
 */
final class Constructors {
  private final ProgramBinder program;
  private final ProgramClass type;
  private final Map<MethodInfo, MethodInfo> delegations = new HashMap<>();
  private @Nullable Initialization shared;

  /** The statements that give the fields their first values. */
  private record Initialization(
      List<BoundStatement> beforeParent, List<BoundStatement> afterParent) {}

  Constructors(ProgramBinder program, ProgramClass type) {
    this.program = program;
    this.type = type;
  }

  /**
   * Binds the static field initializers and constructors of some classes as one function; null if
   * they have none.
   */
  static @Nullable BoundFunction bindStatics(ProgramBinder program, List<ProgramClass> types) {
    List<BoundStatement> defaults = new ArrayList<>(0);
    List<BoundStatement> initializers =
        program.resolver().language.has(Rule.EAGER_STATIC_INITIALIZERS)
            ? new ArrayList<>(0)
            : defaults;
    MethodInfo method = null;
    boolean isDamaged = false;
    for (ProgramClass type : types) {
      MethodSource written = null;
      for (MethodSource source : program.declarations().bodies(type)) {
        written = source.method().kind() == MethodInfo.Kind.STATIC_CONSTRUCTOR ? source : written;
      }
      method =
          written != null
              ? written.method()
              : MethodInfo.builder(
                      ClassType.of(type), type.name(), MethodInfo.Kind.STATIC_CONSTRUCTOR)
                  .modifiers(Set.of(Modifier.STATIC))
                  .build();
      for (FieldSource field : program.declarations().fields(type)) {
        if (field.field().isStatic()) {
          initialize(
              program.enter(type, method, field.scope(), false), field, defaults, initializers);
        }
      }
      if (written != null) {
        BoundFunction body =
            new Bodies(program.enter(type, written, false))
                .bind(written.span(), List.of(), new ArrayList<>(), written.body().statements());
        isDamaged |= body.ending() == BoundFunction.Ending.UNKNOWN;
        initializers.add(body.body());
      }
    }
    List<BoundStatement> all = new ArrayList<>(defaults);
    all.addAll(initializers == defaults ? List.of() : initializers);
    if (method == null || all.isEmpty()) {
      return null;
    }
    Span span = types.size() == 1 ? types.get(0).place() : all.get(0).span();
    return new BoundFunction(
        span,
        method,
        List.of(),
        new BoundBlock(span, all),
        isDamaged ? BoundFunction.Ending.UNKNOWN : BoundFunction.Ending.RETURNS,
        null);
  }

  private static void initialize(
      Binder around,
      FieldSource source,
      List<BoundStatement> defaults,
      List<BoundStatement> initializers) {
    FieldInfo field = source.field();
    Span span = source.span();
    BoundExpression target = access(around.owner(), field, span);
    if (around.has(Rule.DEFAULT_VALUES)
        && (field.type() == BuiltinType.STRING || field.type() instanceof ArrayType)) {
      defaults.add(
          Bound.evaluate(
              new BoundAssignment(span, target, Bound.initialValue(span, field.type()))));
    }
    if (source.initializer() != null) {
      Binder binder = around.inBlock().with(source.scope());
      BoundStatement store =
          Bound.evaluate(
              new BoundAssignment(
                  span,
                  target,
                  new ArrayCreations(binder).initializer(source.initializer(), field.type())));
      initializers.add(
          binder.scope.variables().isEmpty()
              ? store
              : new BoundBlock(span, binder.scope.variables(), List.of(store)));
    }
  }

  private static BoundExpression access(ProgramClass type, FieldInfo field, Span span) {
    return new BoundField(
        span,
        field.type(),
        field.isStatic() ? null : new BoundThis(span, type.selfType()),
        type.selfType(),
        field);
  }

  BoundFunction bind(MethodSource source) {
    if (doesNothing(source)) {
      return new BoundFunction(
          source.span(),
          source.method(),
          List.of(),
          new BoundBlock(source.span(), List.of()),
          BoundFunction.Ending.RETURNS,
          null,
          true);
    }
    Binder binder = program.enter(type, source, true);
    Binder early = binder.with(Binder.Self.NONE);
    Bodies body = new Bodies(binder);
    List<Variable> parameters = body.declareParameters(source.parameters());
    ConstructorInitializer initializer = source.initializer();
    Span span = initializer != null ? initializer.span() : source.span();
    // A struct without such a constructor has one that does nothing.
    boolean toNothing =
        initializer != null
            && !initializer.toBase()
            && initializer.arguments().isEmpty()
            && type.kind() == TypeKind.STRUCT
            && !new Creations(binder).hasParameterlessConstructor(type.selfType());
    boolean toBase = initializer == null || initializer.toBase() || toNothing;
    boolean isCopy = source.method().has(MethodInfo.Trait.COPY_CONSTRUCTOR);
    Initialization fields = initialization(source, early);
    List<BoundStatement> out = new ArrayList<>();
    Map<String, FieldInfo> captured =
        isPrimary(source) ? program.capturedParameters(type) : Map.of();
    out.addAll(toBase && !isCopy ? fields.beforeParent : List.of());
    for (Variable parameter : parameters) {
      FieldInfo field = captured.get(parameter.name());
      if (field != null) {
        out.add(
            Bound.evaluate(
                new BoundAssignment(span, access(type, field, span), parameter.at(span))));
      }
    }
    List<Argument> arguments =
        initializer == null ? List.of() : new Arguments(early).bind(initializer.arguments());
    Construction chained =
        toBase && type.kind() == TypeKind.STRUCT
            ? null
            : chained(early, span, toBase ? type.parent() : type.selfType(), arguments);
    if (chained != null) {
      out.add(
          Bound.evaluate(
              new BoundCall(
                  span,
                  BuiltinType.VOID,
                  new BoundThis(span, type.selfType()),
                  chained.constructor(),
                  chained.arguments(),
                  true)));
      if (!toBase) {
        checkDelegation(binder, span, source.method(), chained.constructor().method());
      }
    } else if (!arguments.isEmpty()) {
      out.add(Bound.evaluate(Calls.failed(span, BoundError.of(span), arguments)));
    }
    out.addAll(toBase ? fields.afterParent : List.of());
    return body.bind(source.span(), parameters, out, source.body().statements());
  }

  /** The implicit constructor of a class that only holds methods is such a one. */
  private boolean doesNothing(MethodSource source) {
    return type.kind() == TypeKind.CLASS
        && type.superclass() == null
        && source.parameters().isEmpty()
        && source.initializer() == null
        && source.body().statements().isEmpty()
        && program.declarations().fields(type).isEmpty();
  }

  private boolean isPrimary(MethodSource source) {
    PrimaryConstructor primary = program.declarations().primaryConstructor(type);
    return primary != null && primary.method() == source.method();
  }

  /**
   * The initializers see a primary constructor's parameters, and no other's. They are bound once.
   */
  private Initialization initialization(MethodSource source, Binder constructor) {
    boolean isPrimary = isPrimary(source);
    if (!isPrimary && program.declarations().primaryConstructor(type) != null) {
      return new Initialization(List.of(), List.of());
    }
    if (shared == null) {
      boolean parentFirst = constructor.has(Rule.PARENT_FIRST_CONSTRUCTION);
      Binder binder =
          isPrimary
              ? constructor
              : program.enter(type, source.method(), source.scope(), parentFirst);
      shared = new Initialization(new ArrayList<>(), new ArrayList<>());
      for (FieldSource field : program.declarations().fields(type)) {
        if (!field.field().isStatic()) {
          initialize(
              binder,
              field,
              shared.beforeParent,
              parentFirst ? shared.afterParent : shared.beforeParent);
        }
      }
    }
    return shared;
  }

  private @Nullable Construction chained(
      Binder binder, Span span, Type target, List<Argument> arguments) {
    ProgramClass declared = ProgramClass.of(target);
    MethodInfo parentPart =
        declared != null && binder.has(Rule.PARENT_FIRST_CONSTRUCTION)
            ? program.declarations().parentPart(declared)
            : null;
    if (parentPart != null) {
      return new Construction(new MethodInstance(parentPart, target), List.of());
    }
    if (declared != null
        && !declared.equals(type)
        && arguments.isEmpty()
        && needsArguments(declared)) {
      binder.diagnostics.reportWithHint(
          TypeProblem.ARGUMENT_COUNT,
          span,
          "each constructor of '"
              + type.selfType()
              + "' must pass its parent some, with ': base(...)'",
          target,
          "0 arguments");
      return null;
    }
    if (target != BuiltinType.OBJECT) {
      return new ConstructorCalls(binder).choose(span, target, arguments, true);
    }
    if (!arguments.isEmpty() && !type.has(ProgramClass.Trait.DAMAGED)) {
      binder.diagnostics.report(TypeProblem.ARGUMENT_COUNT, span, target, "arguments");
    }
    return null;
  }

  private static boolean needsArguments(ProgramClass parent) {
    List<MemberInfo> constructors = parent.members(MethodInfo.CONSTRUCTOR);
    for (MemberInfo constructor : constructors) {
      List<ParameterInfo> parameters = ((MethodInfo) constructor).parameters();
      if (parameters.isEmpty() || parameters.get(0).isOptional() || parameters.get(0).isParams()) {
        return false;
      }
    }
    return !constructors.isEmpty() && !parent.has(ProgramClass.Trait.DAMAGED);
  }

  private void checkDelegation(Binder binder, Span span, MethodInfo from, MethodInfo to) {
    for (MethodInfo next = to; next != null; next = delegations.get(next)) {
      binder.resolver.meter.charge(1, span);
      if (next == from) {
        binder.diagnostics.report(
            DeclarationProblem.INVALID_CONSTRUCTOR, span, "ends up calling itself");
        return;
      }
    }
    delegations.put(from, to);
  }
}
