package org.cblang.internal.bind.creation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.ArrayLiteralExpression;
import org.cblang.ast.BinaryExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.NewArrayExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundNewArray;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** Binds {@code new} of an array, and lists of elements (standard, 12.8.16.5 and 17.7). */
public final class ArrayCreations {
  private final Binder binder;

  public ArrayCreations(Binder binder) {
    this.binder = binder;
  }

  /** Binds the first value of a variable, which may be a bare list of elements. */
  public BoundExpression initializer(Expression expression, Type type) {
    if (expression instanceof ArrayLiteralExpression literal && !binder.has(Rule.SIZED_ARRAYS)) {
      return elements(literal, type);
    }
    BoundExpression value = binder.operand(expression);
    boolean arithmetic = expression instanceof BinaryExpression && Numbers.isNumeric(value.type());
    return new Converter(binder)
        .coerce(
            value,
            type,
            arithmetic ? TypeProblem.ARITHMETIC_INITIALIZER_TYPE : TypeProblem.INITIALIZER_TYPE,
            "");
  }

  public BoundExpression array(NewArrayExpression creation) {
    Span span = creation.span();
    ArrayLiteralExpression literal = creation.elements();
    if (creation.element() == null) {
      return inferred(Objects.requireNonNull(literal), creation.rank());
    }
    Type element = binder.type(creation.element());
    List<BoundExpression> sizes = new ArrayList<>(creation.rank());
    for (Expression size : creation.sizes()) {
      sizes.add(new Values(binder).asIndex(binder.operand(size)));
    }
    if (creation.rank() > ArrayTypes.MAX_RANK) {
      return binder.error(
          TypeProblem.ARRAY_SIZE,
          span,
          "it can have at most " + ArrayTypes.MAX_RANK + " dimensions");
    }
    if (element == BuiltinType.ERROR || Binder.anyError(sizes)) {
      return Binder.failed(span, sizes);
    }
    Type type = ArrayTypes.of(element, creation.rank());
    if (literal != null) {
      checkSizes(sizes, literal);
      return elements(literal, type);
    }
    for (BoundExpression size : sizes) {
      if (size instanceof BoundConstant constant
          && constant.value() instanceof Integer length
          && length < 0) {
        return binder.error(TypeProblem.ARRAY_SIZE, size.span(), "a size cannot be negative");
      }
    }
    return new BoundNewArray(span, type, sizes, null);
  }

  private void checkSizes(List<BoundExpression> sizes, ArrayLiteralExpression literal) {
    Expression row = literal;
    for (int i = 0; i < sizes.size() && row instanceof ArrayLiteralExpression list; i++) {
      int count = list.elements().size();
      if (!new Values(binder).requireConstant(sizes.get(i)).isError()
          && !BoundConstant.is(sizes.get(i), count)) {
        binder.diagnostics.report(
            TypeProblem.ARRAY_SIZE,
            sizes.get(i).span(),
            "the size differs from the number of elements, " + count);
      }
      row = count == 0 ? null : list.elements().get(0);
    }
  }

  private BoundExpression elements(ArrayLiteralExpression literal, Type type) {
    int rank = ArrayTypes.rank(type);
    List<Integer> lengths = new ArrayList<>();
    List<BoundExpression> values = new ArrayList<>(literal.elements().size());
    if (type == BuiltinType.ERROR && hasRows(literal)) {
      return BoundError.of(literal.span());
    }
    flatten(literal, 0, Math.max(rank, 1), lengths, values);
    if (rank > 0) {
      return build(literal.span(), type, lengths, values);
    }
    if (type != BuiltinType.ERROR) {
      binder.diagnostics.report(TypeProblem.INITIALIZER_TYPE, literal.span(), "array", type);
    }
    return Binder.failed(literal.span(), values);
  }

  private boolean hasRows(ArrayLiteralExpression literal) {
    return binder.has(Feature.MULTIDIMENSIONAL_ARRAYS)
        && !literal.elements().isEmpty()
        && literal.elements().get(0) instanceof ArrayLiteralExpression;
  }

  /** Binds the elements of nested lists row by row, and notes each dimension's length. */
  private void flatten(
      ArrayLiteralExpression list,
      int dimension,
      int rank,
      List<Integer> lengths,
      List<BoundExpression> values) {
    if (lengths.size() == dimension) {
      lengths.add(list.elements().size());
    } else if (lengths.get(dimension) != list.elements().size()) {
      values.add(
          binder.error(
              TypeProblem.ARRAY_SIZE,
              list.span(),
              "this row must have as many elements as the first, " + lengths.get(dimension)));
    }
    for (Expression element : list.elements()) {
      if (dimension + 1 == rank) {
        values.add(binder.operand(element));
      } else if (element instanceof ArrayLiteralExpression row) {
        flatten(row, dimension + 1, rank, lengths, values);
      } else {
        values.add(
            binder.error(TypeProblem.ARRAY_SIZE, element.span(), "each row is a list in braces"));
      }
    }
  }

  /** Binds a list of elements that stands where no type is given. */
  public BoundExpression literal(ArrayLiteralExpression literal) {
    Span span = literal.span();
    if (!binder.has(Rule.SIZED_ARRAYS) || literal.elements().isEmpty()) {
      return binder.error(TypeProblem.CANNOT_INFER, span, "this list of elements");
    }
    List<Integer> lengths = new ArrayList<>();
    List<BoundExpression> values = new ArrayList<>();
    flatten(literal, 0, 1, lengths, values);
    Type element = values.get(0).type();
    for (BoundExpression value : values) {
      if (!value.type().equals(element) && !Binder.anyError(values)) {
        binder.diagnostics.report(TypeProblem.NO_COMMON_TYPE, value.span(), element, value.type());
        return Binder.failed(span, values);
      }
    }
    return build(
        span,
        new ArrayType(Binder.anyError(values) ? BuiltinType.ERROR : element, values.size()),
        lengths,
        values);
  }

  private BoundExpression inferred(ArrayLiteralExpression literal, int rank) {
    List<Integer> lengths = new ArrayList<>();
    List<BoundExpression> values = new ArrayList<>();
    flatten(literal, 0, rank, lengths, values);
    Type element = binder.resolver.bestCommonType(values);
    element = element == null ? null : binder.environment().accessibleType(element);
    // Where none fits all, the first type shows which element is the odd one.
    for (int i = 0; element == null && i < values.size(); i++) {
      Type type = values.get(i).type();
      element = type == BuiltinType.NULL || IntrinsicClass.isTypeless(type) ? null : type;
    }
    if (element == null || rank > ArrayTypes.MAX_RANK) {
      binder.diagnostics.report(TypeProblem.CANNOT_INFER, literal.span(), "this array's elements");
      return Binder.failed(literal.span(), values);
    }
    return build(literal.span(), ArrayTypes.of(element, rank), lengths, values);
  }

  BoundExpression build(Span span, Type type, List<Integer> lengths, List<BoundExpression> values) {
    Converter converter = new Converter(binder);
    List<BoundExpression> converted = new ArrayList<>(values.size());
    for (BoundExpression value : values) {
      converted.add(converter.coerce(value, ArrayTypes.element(type)));
    }
    List<BoundExpression> sizes = new ArrayList<>();
    for (int i = 0; i < ArrayTypes.rank(type); i++) {
      sizes.add(Bound.integer(span, i < lengths.size() ? lengths.get(i) : 0));
    }
    return Binder.anyError(converted)
        ? Binder.failed(span, converted)
        : new BoundNewArray(span, type, sizes, converted);
  }
}
