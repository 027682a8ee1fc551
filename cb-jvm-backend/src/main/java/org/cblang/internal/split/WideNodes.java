package org.cblang.internal.split;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrNewArray;
import org.cblang.ir.IrSequence;
import org.cblang.ir.IrSetElement;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Restates a node that has very many children in terms of nodes that have few, and of statement
 * lists, which can be cut anywhere.
 */
final class WideNodes {
  private final int maxWidth;

  WideNodes(int maxWidth) {
    this.maxWidth = maxWidth;
  }

  IrStatement narrow(IrStatement node) {
    if (node instanceof IrIf choice && choice.branches().size() > maxWidth) {
      return narrowIf(choice);
    }
    return node instanceof IrSwitch choice && valueCount(choice.cases()) > maxWidth
        ? narrowSwitch(choice)
        : node;
  }

  IrExpression narrow(IrExpression node) {
    if (node instanceof IrArrayOf array && array.elements().size() > maxWidth) {
      return fill(array);
    }
    if (node instanceof IrConcat concat && concat.parts().size() > maxWidth) {
      List<IrExpression> groups = new ArrayList<>();
      for (List<IrExpression> group : inGroups(concat.parts())) {
        groups.add(group.size() == 1 ? group.get(0) : new IrConcat(group.get(0).span(), group));
      }
      return narrow(new IrConcat(concat.span(), groups));
    }
    return node;
  }

  /** One {@code if} after another, whose branches each break out of the whole. */
  private static IrStatement narrowIf(IrIf node) {
    IrLabel done = new IrLabel();
    List<IrStatement> steps = new ArrayList<>();
    for (IrBranch branch : node.branches()) {
      IrBranch leaving =
          new IrBranch(branch.span(), branch.condition(), thenBreak(branch.body(), done));
      steps.add(new IrIf(branch.span(), List.of(leaving), null));
    }
    return withOtherwise(node.span(), done, steps, node.otherwise());
  }

  /** One switch after another over the same value, whose cases each break out of the whole. */
  private IrStatement narrowSwitch(IrSwitch node) {
    Span span = node.span();
    IrLabel done = new IrLabel();
    LocalSymbol saved = LocalSymbol.temporary(node.value().type());
    IrExpression value = new IrGetLocal(span, saved);
    List<IrStatement> steps = new ArrayList<>();
    steps.add(new IrDeclare(span, saved, node.value()));
    List<IrCase> group = new ArrayList<>();
    for (IrCase section : node.cases()) {
      IrCase leaving =
          new IrCase(section.span(), section.values(), thenBreak(section.body(), done));
      if (section.values().size() > maxWidth) {
        steps.add(narrowCase(value, leaving));
        continue;
      }
      if (valueCount(group) + section.values().size() > maxWidth) {
        steps.add(new IrSwitch(span, value, group, null));
        group.clear();
      }
      group.add(leaving);
    }
    steps.add(new IrSwitch(span, value, group, null));
    return withOtherwise(span, done, steps, node.otherwise());
  }

  /** Tests a few of the case's values at a time, and keeps one copy of its body. */
  private IrStatement narrowCase(IrExpression value, IrCase section) {
    Span span = section.span();
    IrLabel found = new IrLabel();
    IrLabel missed = new IrLabel();
    List<IrStatement> tests = new ArrayList<>();
    for (List<IrConstant> values : inGroups(section.values())) {
      tests.add(
          new IrSwitch(
              span,
              value,
              List.of(new IrCase(span, values, Nodes.block(new IrBreak(span, found)))),
              null));
    }
    tests.add(new IrBreak(span, missed));
    return new IrLabeled(
        span,
        missed,
        Nodes.block(new IrLabeled(span, found, new IrBlock(span, tests)), section.body()));
  }

  private static IrExpression fill(IrArrayOf node) {
    Span span = node.span();
    LocalSymbol saved = LocalSymbol.temporary(node.type());
    IrExpression array = new IrGetLocal(span, saved);
    List<IrStatement> steps = new ArrayList<>();
    steps.add(
        new IrDeclare(
            span,
            saved,
            new IrNewArray(span, node.type(), Nodes.integer(span, node.elements().size()))));
    for (int i = 0; i < node.elements().size(); i++) {
      IrExpression element = node.elements().get(i);
      steps.add(
          new IrEvaluate(
              element.span(),
              new IrSetElement(element.span(), array, Nodes.integer(span, i), element)));
    }
    return new IrSequence(span, steps, array);
  }

  private static IrStatement withOtherwise(
      Span span, IrLabel done, List<IrStatement> steps, @Nullable IrBlock otherwise) {
    if (otherwise != null) {
      steps.add(otherwise);
    }
    return new IrLabeled(span, done, new IrBlock(span, steps));
  }

  private <T> List<List<T>> inGroups(List<T> items) {
    List<List<T>> groups = new ArrayList<>();
    for (int start = 0; start < items.size(); start += maxWidth) {
      groups.add(items.subList(start, Math.min(items.size(), start + maxWidth)));
    }
    return groups;
  }

  private static IrBlock thenBreak(IrBlock body, IrLabel target) {
    return Nodes.block(body, new IrBreak(body.span(), target));
  }

  private static int valueCount(List<IrCase> cases) {
    return cases.stream().mapToInt(section -> section.values().size()).sum();
  }
}
