package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.Expression;
import org.cblang.ast.SwitchLabel;
import org.cblang.ast.SwitchSection;
import org.cblang.ast.SwitchStatement;
import org.cblang.internal.host.Environment;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Checks {@code switch}. */
final class Switches {
  private final StatementChecker statements;
  private final Body body;
  private final Program program;

  Switches(StatementChecker statements) {
    this.statements = statements;
    this.body = statements.body;
    this.program = body.program;
  }

  IrStatement check(SwitchStatement statement) {
    Span span = statement.span();
    IrExpression value = body.expressions.value(statement.value());
    Type type = value.type();
    if (!isSwitchable(type) && !Ir.isError(value)) {
      type = program.error(TypeProblem.INVALID_SWITCH, value.span(), type).type();
    }
    IrLabel label = new IrLabel();
    StatementChecker.Surroundings outer = statements.around;
    statements.around =
        new StatementChecker.Surroundings(
            label, outer.continueTo(), outer.caught(), outer.inFinally());
    body.scopes.open();
    for (SwitchSection section : statement.sections()) {
      body.scopes.announce(section.statements());
    }

    List<IrStatement> out = new ArrayList<>();
    List<IrCase> cases = new ArrayList<>();
    Set<@Nullable Object> seen = new HashSet<>();
    IrBlock otherwise = null;
    for (SwitchSection section : statement.sections()) {
      List<IrConstant> keys = new ArrayList<>();
      boolean isDefault = false;
      for (SwitchLabel each : section.labels()) {
        IrConstant key = each.value() == null ? null : label(each.value(), type);
        boolean repeats =
            key == null
                ? isDefault || otherwise != null
                : !Ir.isError(key) && !seen.add(key.value());
        if (repeats) {
          program.error(FlowProblem.DUPLICATE_CASE, each.span());
        }
        isDefault |= key == null;
        if (key != null) {
          keys.add(key);
        }
      }
      IrBlock block = section(section, out);
      if (isDefault) {
        otherwise = block;
      } else {
        cases.add(new IrCase(section.span(), keys, block));
      }
    }

    body.scopes.close();
    statements.around = outer;
    out.add(
        new IrSwitch(
            span, type == BuiltinType.ERROR ? Ir.error(span) : key(value), cases, otherwise));
    return new IrLabeled(span, label, new IrBlock(span, out));
  }

  /** All sections share one scope, so their locals are declared in {@code shared}. */
  private IrBlock section(SwitchSection section, List<IrStatement> shared) {
    List<IrStatement> out = new ArrayList<>();
    statements.checkAll(section.statements(), out);
    for (int i = 0; i < out.size(); i++) {
      if (out.get(i) instanceof IrDeclare declare) {
        shared.add(new IrDeclare(declare.span(), declare.local(), null));
        out.set(
            i,
            declare.initializer() == null
                ? Ir.nothing(declare.span())
                : Ir.set(declare.local(), declare.initializer()));
      }
    }
    return new IrBlock(section.labels().get(section.labels().size() - 1).span(), out);
  }

  private IrConstant label(Expression label, Type type) {
    IrExpression value = program.conversions.coerce(body.expressions.value(label), type);
    if (isEnum(type)
        && value instanceof IrGetField read
        && read.field().javaField() != null
        && read.field().javaField().isEnumConstant()) {
      return new IrConstant(label.span(), BuiltinType.STRING, read.field().javaField().getName());
    }
    IrConstant constant = body.expressions.requireConstant(value);
    if (Ir.isError(constant)) {
      return constant;
    }
    // The only constant of an enum's type is null.
    return isEnum(type) ? Ir.zero(label.span(), BuiltinType.STRING) : (IrConstant) key(constant);
  }

  /** Returns the int, long or string that the IR switches on. */
  private IrExpression key(IrExpression value) {
    Span span = value.span();
    if (isEnum(value.type())) {
      return Ir.callStatic(span, program.environment.helper(Environment.Helper.ENUM_NAME), value);
    }
    if (value.type() == BuiltinType.BOOL) {
      return value instanceof IrConstant
          ? Ir.integer(span, Ir.isConstant(value, true) ? 1 : 0)
          : new IrConditional(
              span, BuiltinType.INT, value, Ir.integer(span, 1), Ir.integer(span, 0));
    }
    return value.type() == BuiltinType.CHAR
        ? Conversions.numeric(span, value, BuiltinType.INT)
        : value;
  }

  private static boolean isSwitchable(Type type) {
    return Primitives.isIntegral(type)
        || type == BuiltinType.STRING
        || type == BuiltinType.BOOL
        || isEnum(type);
  }

  private static boolean isEnum(Type type) {
    Class<?> javaClass = Types.javaClass(type);
    return javaClass != null && javaClass.isEnum();
  }
}
