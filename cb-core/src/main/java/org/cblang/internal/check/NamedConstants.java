package org.cblang.internal.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;

/** Works out the values of {@code const} fields, in whatever order they depend on each other. */
final class NamedConstants {
  /** Each constant that waits for a later one holds part of the stack. */
  private static final int MAX_WAITING = 32;

  private final Program program;
  private final Map<FieldSymbol, SourceClass.DeclaredField> declarations = new LinkedHashMap<>();
  private final Map<FieldSymbol, IrExpression> values = new HashMap<>();
  private final Set<FieldSymbol> waiting = new HashSet<>();

  NamedConstants(Program program) {
    this.program = program;
  }

  void declare(SourceClass.DeclaredField field) {
    declarations.put(field.symbol(), field);
  }

  void evaluateAll() {
    for (SourceClass.DeclaredField field : declarations.values()) {
      valueOf(field.span(), field.symbol());
    }
  }

  IrExpression valueOf(Span use, FieldSymbol field) {
    SourceClass.DeclaredField declaration = declarations.get(field);
    if (declaration == null) {
      IrExpression constant =
          new IrConstant(use, field.type(), program.environment.constantValue(field));
      return Conversions.isNarrow(field.type())
          ? Conversions.numeric(use, constant, BuiltinType.INT)
          : constant;
    }
    IrExpression value = values.get(field);
    if (value == null) {
      if (waiting.size() >= MAX_WAITING || !waiting.add(field)) {
        return program.error(DeclarationProblem.CONSTANT_CYCLE, declaration.span(), field.name());
      }
      Body body =
          Body.ofInitializer(
              program, Objects.requireNonNull(program.sourceOf(field.owner())), false);
      value =
          declaration.initializer() == null
              ? Ir.error(use)
              : body.expressions.constant(declaration.initializer(), field.type());
      waiting.remove(field);
      values.put(field, value);
    }
    return new IrConstant(use, value.type(), ((IrConstant) value).value());
  }
}
