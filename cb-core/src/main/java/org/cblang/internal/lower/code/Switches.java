package org.cblang.internal.lower.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundCase;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundLabel;
import org.cblang.internal.bound.BoundSection;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundSwitch;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.lower.build.Ir;
import org.cblang.internal.lower.control.CaseTable;
import org.cblang.internal.lower.control.Patterns;
import org.cblang.internal.lower.link.SupportClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Lowers one switch statement: the leading constants to a table, and other cases to conditions. A
 * section that can be entered in another way too goes behind them, under a label.
 */
final class Switches {
  private final FunctionLowering function;
  private final BoundSwitch node;
  private final Span span;
  private final CaseTable table;
  private final List<IrStatement> out = new ArrayList<>();
  private final List<IrStatement> behind = new ArrayList<>(0);

  Switches(FunctionLowering function, BoundSwitch node) {
    this.function = function;
    this.node = node;
    this.span = node.span();
    this.table = new CaseTable(node);
  }

  IrStatement lower() {
    for (Variable variable : node.variables()) {
      function.variables.declareAhead(function.frame, variable, out);
    }
    List<BoundSection> sections = node.sections();
    Patterns patterns = isAllTable() ? null : keepInput();
    List<IrBlock> bodies = new ArrayList<>(sections.size());
    for (BoundSection section : sections) {
      List<IrStatement> body = new ArrayList<>();
      for (BoundStatement statement : section.statements()) {
        function.statements.lower(statement, body);
      }
      bodies.add(new IrBlock(section.span(), body));
    }
    IrBlock otherwise = null;
    for (int i = 0; i < sections.size(); i++) {
      bodies.set(i, entrance(sections.get(i), bodies.get(i)));
      otherwise = sections.get(i).isDefault() ? bodies.get(i) : otherwise;
    }
    BoundExpression input = node.input().value();
    if (patterns != null) {
      otherwise = Ir.block(conditions(patterns, bodies, otherwise));
      input = node.input().variable().at(span);
    }
    out.add(table.size() == 0 ? Objects.requireNonNull(otherwise) : jump(input, bodies, otherwise));
    IrLabel exit = function.statements.label(node.exit());
    if (!behind.isEmpty()) {
      out.add(new IrBreak(span, exit));
      out.addAll(behind);
    }
    return new IrLabeled(span, exit, new IrBlock(span, out));
  }

  private boolean isAllTable() {
    return table.size() > 0 && table.size() == node.sections().size();
  }

  /** Returns what a section's cases run: its body, or a jump to that. */
  private IrBlock entrance(BoundSection section, IrBlock body) {
    boolean isShared =
        function.statements.isJumpedTo(section.label())
            || (section.isDefault() && !section.cases().isEmpty() && !isAllTable());
    for (BoundStatement statement : section.statements()) {
      isShared |= statement instanceof BoundLabel;
    }
    if (!isShared) {
      return body;
    }
    behind.add(function.statements.place(section.span(), section.label()));
    behind.addAll(body.statements());
    return Ir.block(new IrBreak(section.span(), function.statements.label(section.label())));
  }

  private IrStatement jump(
      BoundExpression input, List<IrBlock> bodies, @Nullable IrBlock otherwise) {
    IrExpression key = function.value(CaseTable.key(input));
    if (TypeFacts.isHostEnum(input.type())) {
      key =
          function.program.support.callStatic(input.span(), SupportClass.HELPERS, "enumName", key);
    }
    List<IrCase> cases = new ArrayList<>(table.size());
    for (int i = 0; i < table.size(); i++) {
      BoundSection section = node.sections().get(i);
      List<IrConstant> values = new ArrayList<>();
      for (Object value : table.keysOf(i)) {
        values.add(new IrConstant(section.span(), key.type(), value));
      }
      if (!values.isEmpty() && !(section.isDefault() && isAllTable())) {
        cases.add(new IrCase(section.span(), values, bodies.get(i)));
      }
    }
    return new IrSwitch(span, key, cases, otherwise);
  }

  /** Evaluates the input, and declares what the patterns need. */
  private Patterns keepInput() {
    Patterns patterns = new Patterns(node.input());
    for (BoundSection section : node.sections()) {
      for (BoundCase label : section.cases()) {
        patterns.findRepeatedReads(label.pattern());
      }
    }
    for (Variable temporary : patterns.temporaries()) {
      function.variables.declareAhead(function.frame, temporary, out);
    }
    for (BoundExpression step : patterns.setUp()) {
      out.add(Ir.run(function.effect(step)));
    }
    return patterns;
  }

  /** Returns what chooses among the sections that the table lacks. */
  private IrStatement conditions(
      Patterns patterns, List<IrBlock> bodies, @Nullable IrBlock otherwise) {
    List<BoundSection> sections = node.sections();
    List<IrBranch> branches = new ArrayList<>();
    for (int i = table.size(); i < sections.size(); i++) {
      if (!sections.get(i).cases().isEmpty()) {
        branches.add(
            new IrBranch(
                sections.get(i).span(),
                function.value(patterns.anyOf(sections.get(i).cases())),
                bodies.get(i)));
      }
    }
    return !branches.isEmpty()
        ? new IrIf(span, branches, otherwise)
        : otherwise != null ? otherwise : new IrBlock(span, List.of());
  }
}
