package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.BoundAs;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundCoalesce;
import org.cblang.internal.bound.BoundCompoundAssignment;
import org.cblang.internal.bound.BoundConcat;
import org.cblang.internal.bound.BoundConditional;
import org.cblang.internal.bound.BoundConditionalAccess;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundDeconstruction;
import org.cblang.internal.bound.BoundDefault;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundIsNull;
import org.cblang.internal.bound.BoundLambda;
import org.cblang.internal.bound.BoundLength;
import org.cblang.internal.bound.BoundMethodDelegate;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundNewArray;
import org.cblang.internal.bound.BoundSequence;
import org.cblang.internal.bound.BoundText;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.bound.BoundThrowExpression;
import org.cblang.internal.bound.BoundTuple;
import org.cblang.internal.bound.BoundTypeOf;
import org.cblang.internal.bound.BoundTypeTest;
import org.cblang.internal.bound.BoundUnary;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.bound.SourceExpressions;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.control.Patterns;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Boxes;
import org.cblang.internal.lower.values.Casts;
import org.cblang.internal.lower.values.Enums;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.Literals;
import org.cblang.internal.lower.values.NumericConversions;
import org.cblang.internal.lower.values.Operators;
import org.cblang.internal.lower.values.Recording;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.lower.values.SizedArrays;
import org.cblang.internal.lower.values.Structs;
import org.cblang.internal.lower.values.Texts;
import org.cblang.internal.lower.values.Vectors;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Lowers expressions. A value has its type's erasure, or a subtype of that. */
final class Expressions {
  private final FunctionLowering function;

  Expressions(FunctionLowering function) {
    this.function = function;
  }

  IrExpression value(BoundExpression node) {
    IrExpression value =
        node instanceof BoundVariable use
            ? function.variables.read(use.span(), use.variable())
            : lower(node);
    SourceExpressions reporting = function.program.reporting;
    int probe = reporting == null ? -1 : reporting.probeFor(node);
    return probe < 0 ? value : Recording.of(function.program, probe, value, node.type());
  }

  private IrExpression lower(BoundExpression node) {
    Span span = node.span();
    Frame frame = function.frame;
    return switch (node.kind()) {
      case CONSTANT -> Literals.constant(frame, (BoundConstant) node);
      case DEFAULT ->
          ((BoundDefault) node).neverNull()
              ? SizedArrays.firstValue(frame, span, node.type())
              : Literals.defaultOf(frame, span, node.type());
      case DISCARD -> Literals.defaultOf(frame, span, node.type());
      case VARIABLE -> function.variables.read(span, ((BoundVariable) node).variable());
      case THIS -> self(span);
      case GLOBAL, FIELD, PROPERTY, ELEMENT -> new Places(function).read(node);
      case LENGTH -> Vectors.length(function.program, span, value(((BoundLength) node).array()));
      case CALL -> new Calls(function).value((BoundCall) node);
      case NEW -> new Creations(function).object((BoundNew) node);
      case NEW_ARRAY -> new Creations(function).array((BoundNewArray) node);
      case TUPLE -> new Creations(function).tuple((BoundTuple) node);
      case UNARY -> unary((BoundUnary) node);
      case BINARY -> binary((BoundBinary) node);
      case IS_NULL -> isNull(value(((BoundIsNull) node).operand()));
      case CONCAT -> concatenate((BoundConcat) node);
      case CONDITIONAL -> conditional((BoundConditional) node);
      case CONDITIONAL_ACCESS -> new NullableValues(function).access((BoundConditionalAccess) node);
      case COALESCE -> new NullableValues(function).coalesce((BoundCoalesce) node);
      case ASSIGNMENT -> new Assignments(function).assign((BoundAssignment) node, true);
      case COMPOUND_ASSIGNMENT ->
          new Assignments(function).update((BoundCompoundAssignment) node, true);
      case DECONSTRUCTION ->
          new Assignments(function).deconstruct((BoundDeconstruction) node, true);
      case CONVERSION -> convert((BoundConversion) node);
      case TYPE_TEST -> {
        BoundTypeTest test = (BoundTypeTest) node;
        yield Casts.test(frame, span, value(test.operand()), test.operand().type(), test.tested());
      }
      case AS -> {
        BoundExpression operand = ((BoundAs) node).operand();
        yield Casts.castOrNull(frame, span, value(operand), operand.type(), node.type());
      }
      case TYPE_OF -> RuntimeTypes.of(frame, span, ((BoundTypeOf) node).operand());
      case LAMBDA -> new Delegates(function).lambda((BoundLambda) node);
      case METHOD_DELEGATE -> new Delegates(function).methodGroup((BoundMethodDelegate) node);
      case THROW_EXPRESSION -> raise((BoundThrowExpression) node);
      case SEQUENCE -> sequence((BoundSequence) node, true);
      case IS_PATTERN, SWITCH -> value(Patterns.expand(node));
      case TYPE_NAME, NAMESPACE, UNCONVERTED, ERROR ->
          throw new IllegalArgumentException("valid code has no " + node.kind() + " at " + span);
    };
  }

  IrExpression effect(BoundExpression node) {
    return switch (node.kind()) {
      case CALL -> new Calls(function).effect((BoundCall) node);
      case ASSIGNMENT -> assign((BoundAssignment) node);
      case COMPOUND_ASSIGNMENT -> update((BoundCompoundAssignment) node);
      case DECONSTRUCTION ->
          new Assignments(function).deconstruct((BoundDeconstruction) node, false);
      case SEQUENCE -> sequence((BoundSequence) node, false);
      default ->
          node.type() == BuiltinType.VOID && isInert(node) ? Ir.nothing(node.span()) : value(node);
    };
  }

  private IrExpression assign(BoundAssignment node) {
    LocalSymbol local = plainLocal(node.target());
    return local != null
        ? new IrSetLocal(node.target().span(), local, value(node.value()))
        : new Assignments(function).assign(node, false);
  }

  private IrExpression update(BoundCompoundAssignment node) {
    LocalSymbol local = plainLocal(node.target());
    if (local == null || node.form() == BoundCompoundAssignment.Form.IF_NULL) {
      return new Assignments(function).update(node, false);
    }
    Span span = node.target().span();
    function.variables.alias(node.current(), Ir.get(span, local));
    return new IrSetLocal(span, local, value(node.value()));
  }

  /** Most assignments are to a local, which is no {@link Place} that needs preparing. */
  private @Nullable LocalSymbol plainLocal(BoundExpression target) {
    return target instanceof BoundVariable use ? function.variables.ifPlain(use.variable()) : null;
  }

  private static boolean isInert(BoundExpression node) {
    return node instanceof BoundConstant || node instanceof BoundDefault;
  }

  List<IrExpression> values(List<BoundExpression> nodes) {
    List<IrExpression> values = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      values.add(value(nodes.get(i)));
    }
    return values;
  }

  /** Lowers what a member is looked up in, which is not thereby copied. */
  IrExpression receiver(BoundExpression node) {
    IrExpression owned = Places.ownedObject(function, node);
    return owned != null
        ? owned
        : node instanceof BoundThis ? function.self(node.span()) : value(node);
  }

  /** A struct's methods change their object in place, so what gets out of them must be a copy. */
  private IrExpression self(Span span) {
    ProgramClass owner = function.frame.owner();
    boolean mayChange =
        owner.kind() == TypeKind.STRUCT
            && (function.method.isConstructor()
                || function.program.mutations.hasMutators(owner.selfType())
                || function.program.ownership.isEverOwned(owner.selfType()));
    return mayChange
        ? Structs.copy(function.program, function.self(span), owner.selfType())
        : function.self(span);
  }

  private IrExpression unary(BoundUnary node) {
    Type type = node.operand().type();
    return TypeFacts.isNullable(type)
        ? new NullableValues(function).lift(node)
        : Operators.unary(
            function.program,
            node.span(),
            node.operator(),
            type,
            value(node.operand()),
            node.overflow());
  }

  private IrExpression binary(BoundBinary node) {
    Type type = node.left().type();
    Type rightType = node.right().type();
    if (TypeFacts.isNullable(type) || (rightType != type && TypeFacts.isNullable(rightType))) {
      return new NullableValues(function).lift(node);
    }
    IrExpression left = value(node.left());
    IrExpression right = value(node.right());
    boolean ofIdentity = node.operator() == Operator.SAME || node.operator() == Operator.NOT_SAME;
    if (ofIdentity && !(left instanceof IrConstant) && !(right instanceof IrConstant)) {
      left = Boxes.withoutView(function.program, left, type);
      right = Boxes.withoutView(function.program, right, rightType);
    }
    return Operators.binary(
        function.program,
        node.span(),
        left,
        node.operator(),
        right,
        type == BuiltinType.NULL ? rightType : type,
        node.overflow());
  }

  private static IrExpression isNull(IrExpression value) {
    return value.type().isReference()
        ? Ir.isNull(value)
        : Ir.then(value, Ir.bool(value.span(), false));
  }

  private IrExpression concatenate(BoundConcat node) {
    List<BoundText> texts = node.parts();
    List<IrExpression> parts = new ArrayList<>(texts.size());
    boolean seenObject = false;
    boolean orderMatters = false;
    for (int i = 0; i < texts.size(); i++) {
      IrExpression operand = value(texts.get(i).value());
      orderMatters |=
          seenObject && !(operand instanceof IrConstant) && !(operand instanceof IrGetLocal);
      seenObject |=
          operand.type().isReference()
              && operand.type() != BuiltinType.STRING
              && !(operand instanceof IrConstant);
      parts.add(operand);
    }
    List<IrStatement> setup = new ArrayList<>(0);
    for (int i = 0; i < texts.size(); i++) {
      BoundText text = texts.get(i);
      IrExpression operand =
          orderMatters && !function.program.followsModernDotNet
              ? Ir.keep(parts.get(i), setup)
              : parts.get(i);
      parts.set(
          i,
          node.isInterpolated()
              ? Texts.ofHole(
                  function.program, operand, text.value().type(), text.alignment(), text.format())
              : Texts.of(function.program, operand, text.value().type()));
    }
    function.program.joinsStrings = true;
    return Ir.after(setup, new IrConcat(node.span(), parts));
  }

  private IrExpression conditional(BoundConditional node) {
    IrExpression condition = value(node.condition());
    return node.type() == BuiltinType.VOID
        ? Ir.chooseEffect(condition, effect(node.whenTrue()), effect(node.whenFalse()))
        : new IrConditional(
            node.span(),
            function.erase(node.type()),
            condition,
            value(node.whenTrue()),
            value(node.whenFalse()));
  }

  private IrExpression convert(BoundConversion node) {
    ProgramContext program = function.program;
    Span span = node.span();
    Type from = node.operand().type();
    Type to = node.type();
    if (node.conversion() == Conversion.Kind.ENUM
        && node.operand() instanceof BoundConversion inner
        && inner.conversion() == Conversion.Kind.ENUM
        && inner.operand().type() == to) {
      return value(inner.operand());
    }
    IrExpression operand = value(node.operand());
    return switch (node.conversion()) {
      case IDENTITY -> operand;
      case NUMERIC ->
          NumericConversions.convert(program, span, operand, from, to, node.isChecked());
      case ENUM ->
          to instanceof BuiltinType
              ? Enums.toNumber(program, operand, from)
              : Enums.fromNumber(program, operand, to);
      case WRAP, TO_HOST_BOX -> Boxes.toErased(program, operand, from, function.erase(to));
      case UNWRAP ->
          Boxes.fromErased(
              program,
              program.support.callStatic(span, SupportClass.INTRINSICS, "requireValue", operand),
              to);
      case UPCAST, NULL_LITERAL -> Casts.upcast(function.frame, operand, from, to);
      case BOXING -> Casts.box(function.frame, operand, from, to);
      case DOWNCAST, UNBOXING ->
          Casts.cast(function.frame, span, Enums.forCast(program, operand, to), from, to);
      case FROM_HOST_BOX -> Boxes.fromHostBox(program, operand, node.operand(), to);
      case SIZED_ARRAY ->
          SizedArrays.convertedCopy(function.frame, operand, (ArrayType) from, (ArrayType) to);
      case NULLABLE, TUPLE, USER_DEFINED, HOST, TARGET_TYPED, NONE ->
          throw new IllegalArgumentException(node.conversion() + " is not a primitive conversion");
    };
  }

  private IrExpression raise(BoundThrowExpression node) {
    IrExpression raised =
        function.program.support.callStatic(
            node.span(), SupportClass.INTRINSICS, "raise", value(node.exception()));
    return node.type() == BuiltinType.VOID
        ? raised
        : Ir.then(raised, Ir.zero(node.span(), function.erase(node.type())));
  }

  private IrExpression sequence(BoundSequence node, boolean used) {
    List<IrStatement> setup = new ArrayList<>(node.steps().size());
    function.variables.announce(node.temporaries(), setup);
    for (BoundExpression step : node.steps()) {
      function.variables.addStep(function, step, setup);
    }
    IrExpression result =
        used && node.type() != BuiltinType.VOID ? value(node.value()) : effect(node.value());
    return Ir.after(setup, result);
  }
}
