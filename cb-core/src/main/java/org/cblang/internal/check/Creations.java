package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.ArrayLiteralExpression;
import org.cblang.ast.Identifier;
import org.cblang.ast.InitializerEntry;
import org.cblang.ast.NewArrayExpression;
import org.cblang.ast.NewObjectExpression;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.Primitives;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrNewArray;
import org.cblang.ir.IrStatement;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;

/** Checks {@code new}, for objects and arrays, and lists of elements. */
final class Creations {
  private final Body body;
  private final Program program;

  Creations(Body body) {
    this.body = body;
    this.program = body.program;
  }

  IrExpression object(NewObjectExpression creation) {
    Span span = creation.span();
    Type type = body.resolve(creation.type());
    List<IrExpression> arguments = body.expressions.values(creation.arguments());
    if (type == BuiltinType.ERROR) {
      return Ir.error(span);
    }
    if (Primitives.isPrimitive(type) && arguments.isEmpty()) {
      return Ir.zero(span, type);
    }
    SourceClass source = program.sourceOf(type);
    if (source != null && (source.symbol.isInterface() || source.is(Modifier.ABSTRACT))) {
      return program.error(TypeProblem.NOT_INSTANTIABLE, span, type);
    }
    Overloads.Choice choice = body.calls.constructor(span, type, arguments, false);
    if (choice == null) {
      return Ir.error(span);
    }
    IrExpression created = new IrNew(span, type, choice.method(), choice.arguments());
    if (creation.entries().isEmpty()) {
      return created;
    }
    List<IrStatement> setup = new ArrayList<>();
    IrExpression object = Ir.keep(created, setup);
    for (InitializerEntry entry : creation.entries()) {
      setup.add(Ir.run(initialize(object, entry)));
    }
    return Ir.after(setup, object);
  }

  private IrExpression initialize(IrExpression object, InitializerEntry entry) {
    Span span = entry.span();
    Meaning.Target target = Meaning.Target.of(object);
    Meaning place;
    if (entry.member() != null) {
      place =
          body.places.assignable(
              entry.member().span(), body.names.member(target, entry.member(), Names.Use.ASSIGN));
    } else if (entry.index() != null) {
      place =
          body.places.assignable(
              span, body.places.index(span, object, body.expressions.value(entry.index())));
    } else if (ForeachLoops.elementType(program, object.type()) == null) {
      return program.error(TypeProblem.NOT_A_COLLECTION, span, object.type());
    } else {
      Meaning add = body.names.member(target, new Identifier(span, "Add"), Names.Use.CALL);
      return body.calls.call(span, span, add, body.expressions.values(entry.values()), false);
    }
    IrExpression value = body.expressions.value(entry.values().get(0));
    return place == null
        ? Ir.error(span)
        : new Assignments(body).store(span, place, value, false, List.of());
  }

  IrExpression array(NewArrayExpression creation) {
    Span span = creation.span();
    ArrayLiteralExpression literal = creation.elements();
    if (creation.element() == null) {
      return inferred(Objects.requireNonNull(literal));
    }
    Type element = body.resolve(creation.element());
    IrExpression size =
        creation.size() == null
            ? null
            : body.expressions.asIndex(body.expressions.value(creation.size()));
    if (element == BuiltinType.ERROR || (size != null && Ir.isError(size))) {
      return Ir.error(span);
    }
    if (literal != null) {
      int count = literal.elements().size();
      if (size != null
          && !Ir.isError(body.expressions.requireConstant(size))
          && !Ir.isConstant(size, count)) {
        program.error(
            TypeProblem.ARRAY_SIZE,
            size.span(),
            "the size differs from the number of elements, " + count);
      }
      return elements(literal, ArrayType.of(element));
    }
    if (size instanceof IrConstant constant
        && constant.value() instanceof Integer length
        && length < 0) {
      return program.error(
          TypeProblem.ARRAY_SIZE, size.span(), "an array cannot have a negative size");
    }
    return new IrNewArray(span, ArrayType.of(element), Objects.requireNonNull(size));
  }

  /** Checks a list of elements for an array whose type is given. */
  IrExpression elements(ArrayLiteralExpression literal, Type type) {
    List<IrExpression> values = body.expressions.values(literal.elements());
    if (type instanceof ArrayType array) {
      return build(literal.span(), array, values);
    }
    return type == BuiltinType.ERROR
        ? Ir.error(literal.span())
        : program.error(TypeProblem.INITIALIZER_TYPE, literal.span(), "array", type);
  }

  /** Checks a list of elements that stands where no type is given. */
  IrExpression literal(ArrayLiteralExpression literal) {
    Span span = literal.span();
    if (!program.has(Rule.SIZED_ARRAYS) || literal.elements().isEmpty()) {
      return program.error(TypeProblem.CANNOT_INFER, span, "this list of elements");
    }
    List<IrExpression> values = body.expressions.values(literal.elements());
    Type element = values.get(0).type();
    for (IrExpression value : values) {
      if (!value.type().equals(element)) {
        return Ir.anyError(values)
            ? Ir.error(span)
            : program.error(TypeProblem.NO_COMMON_TYPE, value.span(), element, value.type());
      }
    }
    return build(span, new ArrayType(element, values.size()), values);
  }

  private IrExpression inferred(ArrayLiteralExpression literal) {
    List<IrExpression> values = body.expressions.values(literal.elements());
    Type element = BuiltinType.NULL;
    IrExpression unsigned = null;
    boolean anyLong = false;
    for (IrExpression value : values) {
      element =
          element == BuiltinType.NULL || program.conversions.isImplicit(element, value.type())
              ? value.type()
              : element;
      if (program.unsigned.contains(value)) {
        unsigned = value;
      } else {
        anyLong |= value.type() == BuiltinType.LONG;
      }
    }
    if (unsigned != null && !anyLong && element == BuiltinType.LONG) {
      return program.unsigned.requireSigned(unsigned);
    }
    return element == BuiltinType.NULL
        ? program.error(TypeProblem.CANNOT_INFER, literal.span(), "this array's elements")
        : build(literal.span(), ArrayType.of(element), values);
  }

  private IrExpression build(Span span, ArrayType type, List<IrExpression> values) {
    List<IrExpression> converted = new ArrayList<>(values.size());
    for (IrExpression value : values) {
      converted.add(program.conversions.coerce(value, type.element()));
    }
    return Ir.anyError(converted) ? Ir.error(span) : new IrArrayOf(span, type, converted);
  }
}
