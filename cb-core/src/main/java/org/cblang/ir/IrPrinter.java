package org.cblang.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Prints the IR as indented pseudocode, for people and for tests of a pass. Every conversion and
 * every grouping is shown. Labels are numbered in each method, and so are locals that share a name.
 * The layout may change between releases. Thread-safe.
 */
public final class IrPrinter {
  private final StringBuilder out = new StringBuilder();
  private final Map<IrLabel, String> labels = new HashMap<>();
  private ExpressionPrinter expressions = new ExpressionPrinter();
  private int depth;

  private IrPrinter() {}

  /** Returns the text of a program, each line ended by {@code \n}. */
  public static String print(IrProgram program) {
    IrPrinter printer = new IrPrinter();
    if (program.entryPoint() != null) {
      printer.line("entry " + program.entryPoint());
    }
    for (IrClass type : program.classes()) {
      printer.type(type);
    }
    return printer.out.toString();
  }

  private void type(IrClass type) {
    ClassSymbol symbol = type.symbol();
    List<String> supertypes = new ArrayList<>();
    if (symbol.superclass() != null) {
      supertypes.add(symbol.superclass().toString());
    }
    symbol.interfaces().forEach(supertype -> supertypes.add(supertype.toString()));
    line(
        modifiers(symbol.modifiers())
            + (symbol.isInterface() ? "interface " : "class ")
            + symbol.fullName()
            + (supertypes.isEmpty() ? "" : " : " + String.join(", ", supertypes)));
    depth++;
    for (FieldSymbol field : type.fields()) {
      line(modifiers(field.modifiers()) + field.type() + " " + field.name());
    }
    for (IrImplementation pair : type.implementations()) {
      line(pair.declared() + " runs " + pair.implementation());
    }
    type.methods().forEach(this::method);
    if (type.staticInitializer() != null) {
      method(type.staticInitializer());
    }
    depth--;
  }

  private static String modifiers(Set<Modifier> modifiers) {
    return modifiers.stream()
        .sorted()
        .map(modifier -> modifier + " ")
        .collect(Collectors.joining());
  }

  private void method(IrMethod method) {
    expressions = new ExpressionPrinter();
    labels.clear();
    MethodSymbol symbol = method.symbol();
    String parameters =
        method.parameters().stream()
            .map(expressions::declaration)
            .collect(Collectors.joining(", "));
    String header =
        modifiers(symbol.modifiers())
            + symbol.resultType()
            + " "
            + symbol.name()
            + "("
            + parameters
            + ")";
    if (method.body() == null) {
      line(header);
    } else {
      section(header, method.body());
    }
  }

  private void statement(IrStatement node) {
    switch (node.kind()) {
      case BLOCK -> section("block", (IrBlock) node);
      case DECLARE, EVALUATE -> line(expressions.step(node));
      case IF -> branches((IrIf) node);
      case LOOP -> loop((IrLoop) node);
      case SWITCH -> cases((IrSwitch) node);
      case LABELED ->
          section(label(((IrLabeled) node).label()) + ": block", ((IrLabeled) node).body());
      case BREAK -> line("break " + label(((IrBreak) node).target()));
      case CONTINUE -> line("continue " + label(((IrContinue) node).target()));
      case RETURN -> {
        IrExpression value = ((IrReturn) node).value();
        line(value == null ? "return" : "return " + expressions.print(value));
      }
      case THROW -> {
        IrThrow thrown = (IrThrow) node;
        line((thrown.rethrow() ? "rethrow " : "throw ") + expressions.print(thrown.exception()));
      }
      case TRY -> handlers((IrTry) node);
    }
  }

  private void branches(IrIf node) {
    String keyword = "if ";
    for (IrBranch branch : node.branches()) {
      section(keyword + expressions.print(branch.condition()), branch.body());
      keyword = "else if ";
    }
    section("else", node.otherwise());
  }

  private void loop(IrLoop node) {
    String test = node.condition() == null ? "" : " while " + expressions.print(node.condition());
    section(label(node.label()) + (node.bodyFirst() ? ": do" : ": loop") + test, node.body());
    section("update", node.update());
  }

  private void cases(IrSwitch node) {
    line("switch " + expressions.print(node.value()));
    for (IrCase section : node.cases()) {
      section("case " + expressions.list(section.values()), section.body());
    }
    section("default", node.otherwise());
  }

  private void handlers(IrTry node) {
    section("try", node.body());
    for (IrCatch handler : node.catches()) {
      section("catch " + expressions.declaration(handler.exception()), handler.body());
    }
    section("finally", node.finallyBlock());
  }

  private String label(IrLabel label) {
    labels.putIfAbsent(label, "L" + (labels.size() + 1));
    return labels.get(label);
  }

  private void section(String header, @Nullable IrBlock body) {
    if (body != null) {
      line(header);
      depth++;
      for (IrStatement statement : body.statements()) {
        statement(statement);
      }
      depth--;
    }
  }

  private void line(String text) {
    out.append("  ".repeat(depth)).append(text).append('\n');
  }
}
