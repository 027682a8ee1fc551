package org.cblang.internal.bind.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.cblang.ast.Expression;
import org.cblang.ast.Statement;
import org.cblang.ast.SwitchStatement;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.BindingListener;
import org.cblang.internal.bind.Bodies;
import org.cblang.internal.bind.Compilation;
import org.cblang.internal.bind.FunctionContext;
import org.cblang.internal.bind.pattern.SwitchStatementBinder;
import org.cblang.internal.bind.statement.Blocks;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.SourceExpressions;
import org.cblang.internal.declare.Declarations;
import org.cblang.internal.declare.scope.TypeScope;
import org.cblang.internal.declare.sources.AttributeSource;
import org.cblang.internal.declare.sources.FieldSource;
import org.cblang.internal.declare.sources.MethodSource;
import org.cblang.internal.declare.sources.PrimaryConstructor;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Resolver;
import org.cblang.language.Rule;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.jspecify.annotations.Nullable;

/** Binds the code of a program whose declarations are known, one function at a time. */
public final class ProgramBinder implements Compilation {
  /**
   * Inferred types can double at each step, and printing or comparing one takes as long as it is.
   */
  private static final int MAX_TYPE_SIZE = 2_000;

  /** Takes each function as soon as it is bound. */
  public interface Receiver {
    void accept(ProgramClass owner, BoundFunction function);
  }

  private final Resolver resolver;
  private final Declarations declarations;
  private final Diagnostics diagnostics;
  private final int maxNesting;
  private final @Nullable BindingListener listener;
  private final @Nullable SourceExpressions sources;
  private @Nullable BiConsumer<Span, FieldInfo> constantUses;
  private final NamedConstants constants = new NamedConstants(this);
  private final Map<ProgramClass, Map<String, FieldInfo>> capturedParameters = new HashMap<>();

  public ProgramBinder(
      Resolver resolver,
      Declarations declarations,
      CompilerLimits limits,
      Diagnostics diagnostics,
      @Nullable BindingListener listener,
      @Nullable SourceExpressions sources) {
    this.listener = listener;
    this.sources = sources;
    this.resolver = resolver;
    this.declarations = declarations;
    this.diagnostics = diagnostics;
    this.maxNesting = limits.maxNesting();
  }

  /** Binds all that must be constant: named constants, parameters' defaults and attributes. */
  public void bindConstants() {
    constants.bindAll();
    for (AttributeSource attribute : declarations.attributes()) {
      Attributes.check(outside(attribute.scope(), attribute.syntax().span()), attribute);
    }
  }

  /** Returns the arguments of an attribute's constructor, whose errors have been reported. */
  public List<BoundArgument> argumentsOf(AttributeSource attribute) {
    return Attributes.check(
        outside(attribute.scope(), attribute.syntax().span()).with(diagnostics.trial()), attribute);
  }

  /**
   * Binds every function. Static initializers come as a class's static constructor, or as one for
   * all classes where they are eager.
   */
  public void bindFunctions(Receiver receiver) {
    boolean isEager = resolver.language.has(Rule.EAGER_STATIC_INITIALIZERS);
    if (isEager) {
      bindStatics(declarations.inSourceOrder(), receiver);
    }
    for (ProgramClass type : declarations.classes()) {
      if (!isEager && mayHaveStatics(type)) {
        bindStatics(List.of(type), receiver);
      }
      bindMethods(type, receiver);
    }
  }

  private boolean mayHaveStatics(ProgramClass type) {
    List<MethodSource> bodies = declarations.bodies(type);
    for (int i = 0; i < bodies.size(); i++) {
      if (bodies.get(i).method().kind() == MethodInfo.Kind.STATIC_CONSTRUCTOR) {
        return true;
      }
    }
    return !declarations.fields(type).isEmpty();
  }

  private void bindStatics(List<ProgramClass> types, Receiver receiver) {
    BoundFunction statics = Constructors.bindStatics(this, types);
    if (statics != null) {
      receiver.accept(types.get(0), statics);
    }
  }

  private void bindMethods(ProgramClass type, Receiver receiver) {
    Constructors constructors = new Constructors(this, type);
    MethodSource primary = null;
    PrimaryConstructor declared = declarations.primaryConstructor(type);
    for (MethodSource source : declarations.bodies(type)) {
      if (declared != null && source.method() == declared.method()) {
        primary = source; // It stores the parameters that the other members turn out to capture.
      } else {
        bindMember(type, source, constructors, receiver);
      }
    }
    if (primary != null) {
      receiver.accept(type, constructors.bind(primary));
    }
  }

  private void bindMember(
      ProgramClass type, MethodSource source, Constructors constructors, Receiver receiver) {
    MethodInfo method = source.method();
    if (method.isConstructor()) {
      receiver.accept(type, constructors.bind(source));
    } else if (method.kind() != MethodInfo.Kind.STATIC_CONSTRUCTOR) {
      receiver.accept(type, bindMethod(type, source));
    }
  }

  private BoundFunction bindMethod(ProgramClass type, MethodSource source) {
    Bodies body = new Bodies(enter(type, source, !source.method().isStatic()));
    return body.bind(
        source.span(),
        body.declareParameters(source.parameters()),
        new ArrayList<>(),
        source.body().statements());
  }

  /** Binds only the code that holds a place, for the listener to hear of. */
  public void bindAround(Span place) {
    for (ProgramClass type : declarations.classes()) {
      boolean inStatics = false;
      boolean inInitializer = false;
      for (FieldSource field : declarations.fields(type)) {
        if (field.initializer() != null && field.initializer().span().contains(place)) {
          inStatics |= field.field().isStatic();
          inInitializer |= !field.field().isStatic();
        }
      }
      for (MethodSource source : declarations.bodies(type)) {
        MethodInfo method = source.method();
        if (method.isConstructor() && (inInitializer || source.holds(place))) {
          new Constructors(this, type).bind(source);
        } else if (method.kind() == MethodInfo.Kind.STATIC_CONSTRUCTOR) {
          inStatics |= source.holds(place);
        } else if (source.holds(place)) {
          bindMethod(type, source);
        }
      }
      if (inStatics) {
        Constructors.bindStatics(this, List.of(type));
      }
    }
  }

  Binder enter(ProgramClass type, MethodSource source, boolean hasThis) {
    return new Binder(
        this,
        new FunctionContext(type, source.method(), source.role()),
        source.scope(),
        hasThis,
        diagnostics);
  }

  Binder enter(ProgramClass type, MethodInfo method, TypeScope scope, boolean hasThis) {
    return new Binder(
        this,
        new FunctionContext(type, method, MethodSource.Role.METHOD),
        scope,
        hasThis,
        diagnostics);
  }

  /** Returns a binder for an expression that is part of no function. */
  Binder outside(TypeScope scope, Span span) {
    ProgramClass owner =
        scope.type() != null
            ? scope.type()
            : new ProgramClass(
                "", "", null, TypeKind.CLASS, Set.of(Modifier.STATIC), List.of(), span);
    return new Binder(
        this,
        new FunctionContext(owner, null, MethodSource.Role.METHOD),
        scope,
        false,
        diagnostics);
  }

  @Override
  public Resolver resolver() {
    return resolver;
  }

  @Override
  public Declarations declarations() {
    return declarations;
  }

  @Override
  public @Nullable BindingListener listener() {
    return listener;
  }

  @Override
  public int maxNesting() {
    return maxNesting;
  }

  @Override
  public BoundExpression constant(Span use, FieldInfo field) {
    if (constantUses != null) {
      constantUses.accept(use, field);
    }
    return constants.valueOf(use, field);
  }

  /** Tells a listener of each use of a named constant, which folding may leave no trace of. */
  public void onConstant(BiConsumer<Span, FieldInfo> listener) {
    constantUses = listener;
  }

  @Override
  public @Nullable FieldInfo capturedParameter(ProgramClass type, String name) {
    PrimaryConstructor primary =
        type.has(ProgramClass.Trait.RECORD) ? null : declarations.primaryConstructor(type);
    for (ParameterInfo parameter :
        primary == null ? List.<ParameterInfo>of() : primary.method().parameters()) {
      if (parameter.name().equals(name) && parameter.refKind() == RefKind.NONE) {
        Map<String, FieldInfo> fields =
            capturedParameters.computeIfAbsent(type, unused -> new HashMap<>());
        return fields.computeIfAbsent(name, unused -> addField(type, parameter));
      }
    }
    return null;
  }

  private static FieldInfo addField(ProgramClass type, ParameterInfo parameter) {
    Set<Modifier> modifiers =
        type.is(Modifier.READONLY)
            ? Set.of(Modifier.PRIVATE, Modifier.SYNTHETIC, Modifier.READONLY)
            : Set.of(Modifier.PRIVATE, Modifier.SYNTHETIC);
    FieldInfo field =
        new FieldInfo(
            ClassType.of(type), parameter.name(), modifiers, parameter.type(), parameter.place());
    type.addField(field);
    return field;
  }

  Map<String, FieldInfo> capturedParameters(ProgramClass type) {
    return capturedParameters.getOrDefault(type, Map.of());
  }

  @Override
  public BoundExpression bind(Binder binder, Expression expression, boolean isUsed) {
    Span span = expression.span();
    resolver.meter.charge(1, span);
    if (listener != null) {
      listener.entering(binder, expression);
    }
    return bounded(binder, Expressions.bind(binder, span, expression, isUsed));
  }

  @Override
  public BoundExpression bounded(Binder binder, BoundExpression value) {
    if (value.type() instanceof BuiltinType) {
      return value;
    }
    int size = TypeFacts.size(value.type(), MAX_TYPE_SIZE, maxNesting);
    resolver.meter.charge(size - 1, value.span());
    return size < MAX_TYPE_SIZE
        ? value
        : binder.error(ExpressionProblem.TYPE_TOO_LARGE, value.span());
  }

  @Override
  public void bind(Binder binder, List<Statement> statements, List<BoundStatement> out) {
    Blocks block = new Blocks(binder);
    block.announce(statements);
    block.bind(statements, out);
  }

  @Override
  public @Nullable SourceExpressions sourceExpressions() {
    return sources;
  }

  @Override
  public BoundStatement bindSwitch(Binder binder, SwitchStatement statement) {
    return SwitchStatementBinder.bind(binder, statement);
  }
}
