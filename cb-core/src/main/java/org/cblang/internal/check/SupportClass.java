package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.types.ScriptClass;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetElement;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNewArray;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSetElement;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A synthetic class for the code that some rules imply: default values, array copies, eager
 * statics.
 */
final class SupportClass {
  private static final Set<Modifier> HELPER = Set.of(Modifier.STATIC, Modifier.SYNTHETIC);

  private final Program program;
  private final ScriptClass symbol =
      new ScriptClass("$Support", "$Support", Set.of(Modifier.SYNTHETIC), false);
  private final Map<List<Type>, IrMethod> helpers = new LinkedHashMap<>();
  private @Nullable IrMethod staticInitializer;

  SupportClass(Program program) {
    this.program = program;
  }

  /** Returns a variable's first value under {@link Rule#DEFAULT_VALUES}. */
  IrExpression defaultValue(Span span, Type type) {
    if (type == BuiltinType.STRING) {
      return new IrConstant(span, type, "");
    }
    if (!(type instanceof ArrayType array)) {
      return Ir.zero(span, type);
    }
    if (array.element() != BuiltinType.STRING) {
      return new IrNewArray(span, array, Ir.integer(span, array.size()));
    }
    List<Type> key = List.of(array);
    if (!helpers.containsKey(key)) {
      LocalSymbol index = LocalSymbol.temporary(BuiltinType.INT);
      helpers.put(key, arrayMaker(array, List.of(), index, defaultValue(span, array.element())));
    }
    return Ir.callStatic(span, Objects.requireNonNull(helpers.get(key)).symbol());
  }

  IrExpression convertedCopy(IrExpression array, ArrayType from, ArrayType to) {
    Span span = array.span();
    List<Type> key = List.of(from, to);
    if (!helpers.containsKey(key)) {
      LocalSymbol original = LocalSymbol.temporary(from);
      LocalSymbol index = LocalSymbol.temporary(BuiltinType.INT);
      IrExpression element = new IrGetElement(span, Ir.get(span, original), Ir.get(span, index));
      helpers.put(
          key,
          arrayMaker(
              to, List.of(original), index, program.conversions.convert(element, to.element())));
    }
    return Ir.callStatic(span, Objects.requireNonNull(helpers.get(key)).symbol(), array);
  }

  /** Takes over all static initializers, and returns a statement that makes sure they have run. */
  IrStatement initializeStatics(Span span, List<IrStatement> statements) {
    staticInitializer = ClassChecker.staticInitializer(span, ClassType.of(symbol), statements);
    MethodSymbol trigger = helper().build();
    helpers.put(List.of(), new IrMethod(span, trigger, List.of(), new IrBlock(span, List.of())));
    return Ir.run(Ir.callStatic(span, trigger));
  }

  void addTo(List<IrClass> classes) {
    if (!helpers.isEmpty()) {
      List<IrMethod> methods = new ArrayList<>(helpers.values());
      classes.add(
          new IrClass(
              methods.get(0).span(), symbol, List.of(), methods, List.of(), staticInitializer));
    }
  }

  private IrMethod arrayMaker(
      ArrayType type, List<LocalSymbol> parameters, LocalSymbol index, IrExpression element) {
    Span span = element.span();
    List<IrStatement> body = new ArrayList<>();
    IrExpression size = Ir.integer(span, type.size());
    IrExpression array = Ir.keep(new IrNewArray(span, type, size), body);
    IrStatement store = Ir.run(new IrSetElement(span, array, Ir.get(span, index), element));
    body.add(Ir.countTo(index, size, new IrLabel(), Ir.block(store)));
    body.add(new IrReturn(span, array));
    List<Type> types = parameters.isEmpty() ? List.of() : List.of(parameters.get(0).type());
    return new IrMethod(
        span, helper().signature(types, type).build(), parameters, new IrBlock(span, body));
  }

  private MethodSymbol.Builder helper() {
    return MethodSymbol.builder(ClassType.of(symbol), "helper" + helpers.size()).modifiers(HELPER);
  }
}
