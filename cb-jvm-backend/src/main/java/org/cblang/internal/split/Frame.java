package org.cblang.internal.split;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetElement;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNewArray;
import org.cblang.ir.IrSequence;
import org.cblang.ir.IrSetElement;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.ir.IrWalker;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;

/**
 * The arrays that hold a split method's shared locals: one for each primitive type and one for
 * references. Unlike the fields of a new class, their elements take no room in the constant pool.
 */
final class Frame {
  private final Map<Type, LocalSymbol> arrays = new LinkedHashMap<>();
  private final Map<Type, Integer> lengths = new HashMap<>();
  private final Map<LocalSymbol, Integer> indexes = new HashMap<>();

  /** Provides for the types of the method's locals, and of those that splitting adds. */
  Frame(IrMethod method) {
    provideFor(BuiltinType.OBJECT);
    provideFor(method.symbol().erasedResultType());
    method.parameters().forEach(parameter -> provideFor(parameter.type()));
    class LocalTypes extends IrWalker {
      @Override
      protected void visitStatement(IrStatement node) {
        if (node instanceof IrDeclare declare) {
          provideFor(declare.local().type());
        } else if (node instanceof IrSwitch choice) {
          provideFor(choice.value().type());
        }
        super.visitStatement(node);
      }
    }
    new LocalTypes().visitStatement(Objects.requireNonNull(method.body()));
  }

  /** Returns the locals that hold the arrays, which are also each part's parameters. */
  List<LocalSymbol> arrays() {
    return List.copyOf(arrays.values());
  }

  void add(LocalSymbol local) {
    if (!holds(local) && !arrays.containsValue(local)) {
      indexes.put(local, lengths.merge(elementType(local.type()), 1, Integer::sum) - 1);
    }
  }

  boolean holds(LocalSymbol local) {
    return indexes.containsKey(local);
  }

  List<IrStatement> create(Span span) {
    List<IrStatement> statements = new ArrayList<>();
    arrays.forEach(
        (element, array) -> {
          Integer length = lengths.get(element);
          statements.add(
              new IrDeclare(
                  span,
                  array,
                  length == null
                      ? null
                      : new IrNewArray(span, ArrayType.of(element), Nodes.integer(span, length))));
        });
    return statements;
  }

  IrExpression load(Span span, LocalSymbol local) {
    return typed(local, new IrGetElement(span, array(span, local), index(span, local)));
  }

  IrExpression store(Span span, LocalSymbol local, IrExpression value) {
    return new IrSetElement(span, array(span, local), index(span, local), value);
  }

  /** Gives an element the type of the local that it stands for. */
  static IrExpression typed(LocalSymbol local, IrExpression element) {
    Span span = element.span();
    if (local.type() == BuiltinType.NULL) {
      return new IrSequence(
          span, List.of(new IrEvaluate(span, element)), Nodes.zero(span, BuiltinType.NULL));
    }
    return local.type() == element.type()
        ? element
        : new IrConvert(span, local.type(), IrConversion.RETYPE, element);
  }

  private IrExpression array(Span span, LocalSymbol local) {
    return new IrGetLocal(span, Objects.requireNonNull(arrays.get(elementType(local.type()))));
  }

  private IrExpression index(Span span, LocalSymbol local) {
    return Nodes.integer(span, Objects.requireNonNull(indexes.get(local)));
  }

  private void provideFor(Type type) {
    if (type != BuiltinType.VOID) {
      arrays.computeIfAbsent(
          elementType(type), element -> LocalSymbol.temporary(ArrayType.of(element)));
    }
  }

  private static Type elementType(Type type) {
    return type.isReference() ? BuiltinType.OBJECT : type;
  }
}
