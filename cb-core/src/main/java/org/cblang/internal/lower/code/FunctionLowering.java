package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.flow.Captures;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.control.Gotos;
import org.cblang.internal.lower.control.Iterators;
import org.cblang.internal.lower.link.ProgramContext;
import org.cblang.internal.lower.values.Frame;
import org.cblang.internal.model.MethodInfo;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrSequence;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;

/** Lowers one function to one method, and holds what its statements and expressions share. */
public final class FunctionLowering {
  final ProgramContext program;
  final Frame frame;
  final MethodInfo method;

  /** What a fault's stack calls this function, and the lambdas in it. */
  final String name;

  final NestedFunctions nested;
  final Variables variables;
  final Expressions expressions = new Expressions(this);
  final Statements statements = new Statements(this);

  FunctionLowering(Frame frame, MethodInfo method, String name, NestedFunctions nested) {
    this.program = frame.program;
    this.frame = frame;
    this.method = method;
    this.name = name;
    this.nested = nested;
    this.variables = new Variables(program, nested.captures);
    statements.mayExpand = program.reporting == null;
  }

  /** Lowers a member of a class. The functions in it are added to the class on the way. */
  public static IrMethod lower(
      ProgramContext program, BoundFunction function, MethodSymbol symbol) {
    List<LocalSymbol> parameters = new ArrayList<>(symbol.parameterTypes().size());
    Frame frame = Frame.of(program, function.method(), function.span(), parameters);
    NestedFunctions nested =
        new NestedFunctions(Captures.of(function, program.mutations, program.meter));
    String name = symbol.isConstructor() ? frame.owner().name() : symbol.name();
    FunctionLowering lowering = new FunctionLowering(frame, function.method(), name, nested);
    List<IrStatement> prologue = lowering.receive(function, parameters);
    IrMethod lowered = lowering.finish(function, symbol, parameters, prologue);
    nested.finish(function);
    return lowered;
  }

  /** Adds the declared parameters to a list, and returns what moves the shared ones into cells. */
  List<IrStatement> receive(BoundFunction function, List<LocalSymbol> parameters) {
    List<IrStatement> prologue = new ArrayList<>(function.body().statements().size());
    for (Variable parameter : function.parameters()) {
      parameters.add(variables.receive(parameter, prologue));
    }
    return prologue;
  }

  IrMethod finish(
      BoundFunction function,
      MethodSymbol symbol,
      List<LocalSymbol> parameters,
      List<IrStatement> out) {
    statements.mayExpand &= !function.isPlain();
    statements.inline(function.body(), out);
    IrBlock body = new IrBlock(function.span(), symbol.isConstructor() ? flatten(out) : out);
    if (function.yieldType() != null) {
      return Iterators.lower(
          frame,
          new IrMethod(function.span(), symbol, parameters, body),
          name,
          function.yieldType());
    }
    return new IrMethod(
        function.span(), symbol, parameters, statements.hasLabels ? Gotos.structure(body) : body);
  }

  /**
   * The call of another constructor must be a statement of the outermost block, whatever its
   * arguments need.
   */
  private static List<IrStatement> flatten(List<IrStatement> statements) {
    List<IrStatement> flat = new ArrayList<>(statements.size());
    for (IrStatement statement : statements) {
      if (statement instanceof IrEvaluate evaluate
          && evaluate.expression() instanceof IrSequence sequence) {
        flat.addAll(flatten(sequence.statements()));
        flat.addAll(flatten(List.of(Ir.run(sequence.result()))));
      } else {
        flat.add(statement);
      }
    }
    return flat;
  }

  IrExpression value(BoundExpression node) {
    return expressions.value(node);
  }

  /** Returns an expression with the node's effects, and any type. */
  IrExpression effect(BoundExpression node) {
    return expressions.effect(node);
  }

  Type erase(Type type) {
    return program.erasure.of(type);
  }

  IrThis self(Span span) {
    return frame.ownerClass().self(span);
  }
}
