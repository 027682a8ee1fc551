package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.ConstructorInitializer;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Checks a class's constructors, and puts the field initializers and the chained call into them.
 */
final class Constructors {
  private final Program program;
  private final SourceClass type;
  private final List<IrStatement> beforeParent = new ArrayList<>();
  private final List<IrStatement> afterParent = new ArrayList<>();
  private final Map<MethodSymbol, MethodSymbol> delegations = new HashMap<>();

  Constructors(Program program, SourceClass type) {
    this.program = program;
    this.type = type;
    initializeFields(
        program,
        type,
        false,
        beforeParent,
        program.has(Rule.PARENT_FIRST_CONSTRUCTION) ? afterParent : beforeParent);
  }

  /** Adds the assignments of a class's static or instance fields to two lists, which may be one. */
  static void initializeFields(
      Program program,
      SourceClass type,
      boolean statics,
      List<IrStatement> defaults,
      List<IrStatement> initializers) {
    for (SourceClass.DeclaredField declared : type.fields) {
      FieldSymbol field = declared.symbol();
      if (field.isStatic() != statics) {
        continue;
      }
      Span span = declared.span();
      IrExpression self = statics ? null : new IrThis(span, type.type);
      if (program.has(Rule.DEFAULT_VALUES)
          && (field.type() == BuiltinType.STRING || field.type() instanceof ArrayType)) {
        defaults.add(
            Ir.run(
                new IrSetField(
                    span, self, field, program.support.defaultValue(span, field.type()))));
      }
      if (declared.initializer() != null) {
        Body body =
            Body.ofInitializer(
                program, type, !statics && program.has(Rule.PARENT_FIRST_CONSTRUCTION));
        initializers.add(
            Ir.run(
                new IrSetField(
                    span,
                    self,
                    field,
                    body.expressions.initializer(declared.initializer(), field.type()))));
      }
    }
  }

  void check(SourceClass.DeclaredMethod constructor, BlockStatement block) {
    ConstructorInitializer initializer = constructor.initializer();
    Span span = initializer != null ? initializer.span() : constructor.span();
    boolean toBase = initializer == null || initializer.toBase();
    Body body = new Body(program, type, constructor.symbol(), null);
    List<LocalSymbol> parameters = body.declareParameters(constructor.parameters());

    body.hasThis = false;
    List<IrExpression> arguments =
        initializer == null ? List.of() : body.expressions.values(initializer.arguments());
    body.hasThis = true;

    List<IrStatement> out = new ArrayList<>(toBase ? beforeParent : List.of());
    Overloads.Choice chained = chained(body, span, toBase ? type.parent() : type.type, arguments);
    if (chained != null) {
      out.add(
          Ir.run(
              new IrCall(
                  span, new IrThis(span, type.type), chained.method(), chained.arguments(), true)));
      if (!toBase) {
        checkDelegation(span, constructor.symbol(), chained.method());
      }
    }
    out.addAll(toBase ? afterParent : List.of());
    new MethodChecker(body).check(constructor.span(), parameters, out, block.statements());
  }

  private Overloads.@Nullable Choice chained(
      Body body, Span span, Type target, List<IrExpression> arguments) {
    SourceClass source = program.sourceOf(target);
    if (source != null
        && source.parentPart != null
        && program.has(Rule.PARENT_FIRST_CONSTRUCTION)) {
      return new Overloads.Choice(source.parentPart, List.of(), BuiltinType.VOID);
    }
    if (source != null && source != type && arguments.isEmpty() && needsArguments(source)) {
      program.errorWithHint(
          TypeProblem.ARGUMENT_COUNT,
          span,
          "each constructor of '" + type.type + "' must pass its parent some, with ': base(...)'",
          target,
          "0 arguments");
      return null;
    }
    if (target != BuiltinType.OBJECT) {
      return body.calls.constructor(span, target, arguments, true);
    }
    if (!arguments.isEmpty() && !type.damaged) {
      program.error(TypeProblem.ARGUMENT_COUNT, span, target, "arguments");
    }
    return null;
  }

  private boolean needsArguments(SourceClass parent) {
    List<MethodSymbol> constructors = program.members.constructors(parent.type);
    for (MethodSymbol constructor : constructors) {
      if (constructor.parameterTypes().isEmpty()) {
        return false;
      }
    }
    return !constructors.isEmpty() && !parent.damaged;
  }

  private void checkDelegation(Span span, MethodSymbol from, MethodSymbol to) {
    for (MethodSymbol next = to; next != null; next = delegations.get(next)) {
      if (next == from) {
        program.error(DeclarationProblem.INVALID_CONSTRUCTOR, span, "ends up calling itself");
        return;
      }
    }
    delegations.put(from, to);
  }
}
