package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundNewArray;
import org.cblang.internal.bound.BoundTuple;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.lower.values.Invocations;
import org.cblang.internal.lower.values.Literals;
import org.cblang.internal.lower.values.PackedTuples;
import org.cblang.internal.lower.values.RuntimeTypes;
import org.cblang.internal.lower.values.Vectors;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Tuples;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrExpression;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/** Lowers what makes an object: {@code new}, arrays, tuples and {@code with}. */
final class Creations {
  private final FunctionLowering function;
  private final ProgramContext program;
  private final Frame frame;

  Creations(FunctionLowering function) {
    this.function = function;
    this.program = function.program;
    this.frame = function.frame;
  }

  IrExpression object(BoundNew node) {
    Span span = node.span();
    MethodInstance constructor = node.constructor();
    if (constructor == null) {
      return node.type() instanceof TypeVariable
          ? RuntimeTypes.ask(frame, span, node.type(), "create")
          : Literals.defaultOf(frame, span, node.type());
    }
    Arguments arguments = new Arguments(function, new Places(function), constructor);
    List<IrExpression> values =
        Arguments.arePlain(node.arguments())
            ? arguments.plain(node.arguments())
            : arguments.kept(node.arguments());
    return arguments.around(Invocations.create(frame, span, node.type(), constructor, values));
  }

  IrExpression array(BoundNewArray node) {
    Span span = node.span();
    List<BoundExpression> elements = node.elements();
    if (node.type() instanceof ArrayType vector) {
      return elements == null
          ? Vectors.create(frame, span, vector, function.value(node.sizes().get(0)))
          : Vectors.of(frame, span, vector, function.expressions.values(elements));
    }
    Type element = ArrayTypes.element(node.type());
    IrExpression type = RuntimeTypes.of(frame, span, element);
    IrExpression lengths =
        new IrArrayOf(
            span, ArrayType.of(BuiltinType.INT), function.expressions.values(node.sizes()));
    return elements == null
        ? program.support.callStatic(span, SupportClass.RECTANGULAR_ARRAY, "create", type, lengths)
        : program.support.callStatic(
            span,
            SupportClass.RECTANGULAR_ARRAY,
            "wrap",
            type,
            lengths,
            Vectors.of(frame, span, ArrayType.of(element), function.expressions.values(elements)));
  }

  IrExpression tuple(BoundTuple node) {
    return tuple(
        node.span(), (ClassType) node.type(), function.expressions.values(node.elements()));
  }

  private IrExpression tuple(Span span, ClassType type, List<IrExpression> elements) {
    if (PackedTuples.packs(type)) {
      return PackedTuples.create(frame, span, type, elements);
    }
    List<IrExpression> arguments = elements;
    if (elements.size() > Tuples.MAX_DIRECT) {
      arguments = new ArrayList<>(elements.subList(0, Tuples.MAX_DIRECT));
      ClassType rest = (ClassType) type.arguments().get(Tuples.MAX_DIRECT);
      arguments.add(tuple(span, rest, elements.subList(Tuples.MAX_DIRECT, elements.size())));
    }
    ClassType definition = ClassType.of(((ClassInfo) type.symbol()).definition());
    for (MemberInfo member : program.environment.members(definition, MethodInfo.CONSTRUCTOR)) {
      if (member instanceof MethodInfo constructor
          && constructor.parameters().size() == arguments.size()) {
        return Invocations.create(
            frame, span, type, new MethodInstance(constructor, type), arguments);
      }
    }
    throw new IllegalArgumentException("the library cannot make a " + type);
  }
}
