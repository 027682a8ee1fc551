package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundElement;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundGlobal;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.link.GenericStatics;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.ProgramMembers;
import org.cblang.internal.lower.link.Support;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.lower.values.Vectors;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetElement;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Place} of an expression. */
final class Places {
  private final FunctionLowering function;
  private final ProgramContext program;

  /** What must run before the place is used. */
  final List<IrStatement> setup = new ArrayList<>(0);

  Places(FunctionLowering function) {
    this.function = function;
    this.program = function.program;
  }

  IrExpression read(BoundExpression node) {
    Place place = node instanceof BoundField field ? field(field, false) : once(node);
    return Ir.after(setup, place.read());
  }

  /** Returns a place that is read or written once, right after the setup. */
  Place once(BoundExpression node) {
    return of(node, false);
  }

  /**
   * Returns a place that may be used often and late: the setup evaluates its receiver and indexes.
   */
  Place pinned(BoundExpression node) {
    return of(node, true);
  }

  /** Returns the place of a value type's variable, and for anything else its value, pinned. */
  Place variableOrValue(BoundExpression node) {
    return isVariable(node)
        ? located(node)
        : new Place.Value(Ir.keep(function.expressions.receiver(node), setup));
  }

  /** Does as {@link #variableOrValue} for what is only read, as an {@code in} parameter may be. */
  Place readOnly(BoundExpression node) {
    boolean isParameter =
        node instanceof BoundVariable use && use.variable().refKind() != RefKind.NONE;
    return isParameter ? pinned(node) : variableOrValue(node);
  }

  /** Returns the variable that a struct's method is called on, if the method may have it. */
  Place receiver(BoundExpression node, boolean mayChange) {
    return mayChange ? variableOrValue(node) : readOnly(node);
  }

  /** Returns a pinned variable, after the fault that taking its address would give. */
  Place located(BoundExpression node) {
    Place place = pinned(node);
    if ((node instanceof BoundElement || node instanceof BoundField)
        && !(place instanceof Place.Owned)) {
      setup.add(Ir.run(place.read()));
    }
    return place;
  }

  /** Tells whether an expression is a variable that may be changed here (standard, 12.8.7). */
  boolean isVariable(BoundExpression node) {
    return switch (node.kind()) {
      case VARIABLE -> {
        Variable variable = ((BoundVariable) node).variable();
        yield variable.refKind() != RefKind.IN && !function.variables.isAlias(variable);
      }
      case THIS ->
          function.frame.owner().kind() == TypeKind.STRUCT
              && (isInitializing() || !function.method.is(Modifier.READONLY));
      case ELEMENT -> true;
      case FIELD -> {
        BoundField field = (BoundField) node;
        BoundExpression receiver = field.receiver();
        yield (!field.field().is(Modifier.READONLY) || initializes(field))
            && (receiver == null || !isStruct(receiver) || isVariable(receiver));
      }
      default -> false;
    };
  }

  private boolean isInitializing() {
    return function.method.isConstructor() || function.method.has(MethodInfo.Trait.INIT_ONLY);
  }

  private boolean initializes(BoundField node) {
    return node.field().isStatic()
        ? function.method.kind() == MethodInfo.Kind.STATIC_CONSTRUCTOR
            && function.frame.owner().equals(ProgramClass.of(node.owner()))
        : isInitializing() && node.receiver() instanceof BoundThis;
  }

  /**
   * Returns the object of a struct variable that has one of its own; null for any other expression.
   */
  static @Nullable IrExpression ownedObject(FunctionLowering function, BoundExpression node) {
    if (!isOwned(function, node)) {
      return null;
    }
    if (node instanceof BoundElement element) {
      return new IrGetElement(
          node.span(), function.value(element.array()), function.value(element.indexes().get(0)));
    }
    return function.variables.capture(node.span(), ((BoundVariable) node).variable());
  }

  private static boolean isOwned(FunctionLowering function, BoundExpression node) {
    if (!function.program.ownership.isEverOwned(node.type())) {
      return false;
    }
    return node instanceof BoundVariable use
        ? function.variables.ownsItsObject(use.variable())
        : node instanceof BoundElement element
            && element.indexes().size() == 1
            && function.program.ownership.ownsElements(node.type());
  }

  private Place of(BoundExpression node, boolean pin) {
    IrExpression object = ownedObject(function, node);
    if (object != null) {
      return new Place.Owned(program, part(object, pin), node.type());
    }
    return switch (node.kind()) {
      case VARIABLE -> {
        Variable variable = ((BoundVariable) node).variable();
        yield function.variables.isAlias(variable)
            ? new Place.Value(Ir.keep(function.value(node), setup))
            : new Place.Local(function.variables, node.span(), variable);
      }
      case THIS -> new Place.Self(function, node.span());
      case GLOBAL -> new Place.Global(program, (BoundGlobal) node);
      case FIELD -> {
        BoundField field = (BoundField) node;
        BoundExpression receiver = field.receiver();
        yield receiver != null
                && isStruct(receiver)
                && !(receiver instanceof BoundThis)
                && !isOwned(function, receiver)
            ? new Place.StructField(
                program,
                node.span(),
                variableOrValue(receiver),
                receiver.type(),
                program.members.of(field.field()),
                node.type())
            : field(field, pin);
      }
      case ELEMENT -> element((BoundElement) node, pin);
      case PROPERTY -> property((BoundProperty) node, pin);
      case DISCARD -> new Place.Value(Ir.zero(node.span(), function.erase(node.type())));
      default -> new Place.Value(Ir.keep(function.value(node), setup));
    };
  }

  private static boolean isStruct(BoundExpression node) {
    return TypeFacts.is(node.type(), TypeKind.STRUCT);
  }

  private Place field(BoundField node, boolean pin) {
    Span span = node.span();
    FieldInfo field = node.field();
    if (GenericStatics.holds(field)) {
      GenericStatics statics = program.statics();
      MethodSymbol lookup = statics.holder(ProgramMembers.ownerOf(field)).lookup();
      IrExpression holder =
          Ir.callStatic(span, lookup, RuntimeTypes.of(function.frame, span, node.owner()));
      return new Place.Field(program, span, part(holder, pin), statics.of(field), node.type());
    }
    FieldSymbol symbol = program.members.of(field);
    BoundExpression receiver = field.isStatic() ? null : node.receiver();
    IrExpression object =
        receiver == null
            ? null
            : part(Ir.retype(function.expressions.receiver(receiver), symbol.owner()), pin);
    return new Place.Field(program, span, object, symbol, node.type());
  }

  private Place element(BoundElement node, boolean pin) {
    Span span = node.span();
    Type element = ArrayTypes.element(node.array().type());
    IrExpression array = function.value(node.array());
    List<BoundExpression> indexes = node.indexes();
    if (indexes.size() == 1) {
      return new Place.Element(
          program,
          span,
          part(Vectors.typed(program, array, element), pin),
          part(function.value(indexes.get(0)), pin),
          element);
    }
    array = Ir.keep(array, setup);
    IrExpression[] at = new IrExpression[indexes.size()];
    for (int i = 0; i < at.length; i++) {
      at[i] = Ir.keep(function.value(indexes.get(i)), setup);
    }
    Support support = program.support;
    IrExpression offset =
        support.call(array, SupportClass.RECTANGULAR_ARRAY, "offset2", at[0], at[1]);
    for (int i = 2; i < at.length; i++) {
      offset =
          support.call(
              array,
              SupportClass.RECTANGULAR_ARRAY,
              "extendOffset",
              Ir.keep(offset, setup),
              Ir.integer(span, i),
              at[i]);
    }
    IrExpression flat =
        Vectors.typed(
            program, support.call(array, SupportClass.RECTANGULAR_ARRAY, "elements"), element);
    return new Place.Element(program, span, part(flat, pin), part(offset, pin), element);
  }

  private Place property(BoundProperty node, boolean pinned) {
    BoundExpression owner = node.property().isStatic() ? null : node.receiver();
    boolean changes =
        owner != null && (mayChange(owner, node.getter()) || mayChange(owner, node.setter()));
    boolean isByReference =
        changes
            || (owner != null
                && (isReentrant(owner, node.getter()) || isReentrant(owner, node.setter())));
    boolean pin = pinned || isByReference || !Arguments.arePlain(node.indexes());
    Place receiver =
        owner == null
            ? null
            : isByReference
                ? receiver(owner, changes)
                : new Place.Value(part(function.expressions.receiver(owner), pin));
    Arguments indexes =
        new Arguments(
            function,
            this,
            node.getter() != null ? node.getter() : Objects.requireNonNull(node.setter()));
    return new Place.Property(
        function,
        node,
        receiver,
        pin ? indexes.kept(node.indexes()) : indexes.plain(node.indexes()));
  }

  private boolean mayChange(BoundExpression receiver, @Nullable MethodInstance accessor) {
    return accessor != null && program.mutations.mayChange(receiver.type(), accessor.method());
  }

  private boolean isReentrant(BoundExpression receiver, @Nullable MethodInstance accessor) {
    return program.reentrantMethods.twinFor(receiver.type(), accessor, List.of()) != null;
  }

  private IrExpression part(IrExpression value, boolean pin) {
    return pin ? Ir.keep(value, setup) : value;
  }
}
