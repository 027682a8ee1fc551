package org.cblang.internal.bound;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.internal.model.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * Shows a bound function as text, for people and tests. It looks like C#, but spells out what the
 * binder found: each conversion, each inferred type argument, and temporaries as {@code $1}.
 */
public final class BoundPrinter {
  private final StringBuilder out = new StringBuilder();
  private final ExpressionPrinter expressions = new ExpressionPrinter(this);
  private final Map<Object, Integer> numbers = new HashMap<>();
  private int depth;

  private BoundPrinter() {}

  public static String print(BoundFunction function) {
    BoundPrinter printer = new BoundPrinter();
    printer.function(function);
    return printer.out + "\n";
  }

  /**
   * Writes text, nodes and variables in turn, and the members of a list with commas between them.
   */
  void write(@Nullable Object... parts) {
    for (Object part : parts) {
      if (part instanceof List<?> list) {
        join(list, ", ");
      } else if (part instanceof BoundStatement statement) {
        statement(statement);
      } else if (part instanceof BoundFunction function) {
        function(function);
      } else if (part instanceof BoundNode node) {
        expressions.print(node);
      } else if (part instanceof Variable variable
          && variable.origin() == Variable.Origin.TEMPORARY) {
        out.append('$').append(numberOf(variable));
      } else if (part instanceof Label label) {
        out.append(label).append('#').append(numberOf(label));
      } else if (part != null) {
        out.append(part);
      }
    }
  }

  void join(List<?> parts, String separator) {
    for (int i = 0; i < parts.size(); i++) {
      write(i == 0 ? "" : separator, parts.get(i));
    }
  }

  private int numberOf(Object nameless) {
    return numbers.computeIfAbsent(nameless, unused -> numbers.size() + 1);
  }

  private void function(BoundFunction function) {
    MethodInfo method = function.method();
    write(
        method.type(),
        " ",
        method.kind() == MethodInfo.Kind.LAMBDA ? "lambda" : method.name(),
        "(");
    String separator = "";
    for (Variable parameter : function.parameters()) {
      write(
          separator,
          ExpressionPrinter.prefix(parameter.refKind()),
          parameter.type(),
          " ",
          parameter);
      separator = ", ";
    }
    write(") ", function.body());
  }

  private void statement(BoundStatement node) {
    switch (node.kind()) {
      case BLOCK -> {
        write("{");
        lines(((BoundBlock) node).statements());
        line("}");
      }
      case DECLARATION -> {
        BoundDeclaration local = (BoundDeclaration) node;
        write(
            local.variable().type(),
            " ",
            local.variable(),
            before(" = ", local.initializer()),
            local.initializer(),
            ";");
      }
      case LOCAL_FUNCTION -> function(((BoundLocalFunction) node).function());
      case EVALUATE -> write(((BoundEvaluate) node).expression(), ";");
      case IF -> branches((BoundIf) node);
      case SWITCH -> sections((BoundSwitch) node);
      case LOOP -> loop((BoundLoop) node);
      case FOREACH -> {
        BoundForeach loop = (BoundForeach) node;
        write(
            "foreach (",
            loop.current().type(),
            " ",
            loop.current(),
            " in ",
            loop.collection(),
            ") ",
            loop.body());
        arrival(loop.next(), loop.exit());
      }
      case JUMP -> {
        write("goto ", ((BoundJump) node).target(), ";");
      }
      case LABEL -> write(((BoundLabel) node).label(), ":");
      case RETURN -> leave("return", ((BoundReturn) node).value());
      case YIELD -> leave("yield return", ((BoundYield) node).value());
      case THROW -> leave("throw", ((BoundThrow) node).exception());
      case TRY -> guarded((BoundTry) node);
    }
  }

  private void leave(String keyword, @Nullable BoundExpression value) {
    write(keyword, before(" ", value), value, ";");
  }

  private void branches(BoundIf node) {
    String keyword = "if (";
    for (BoundBranch branch : node.branches()) {
      write(keyword, branch.condition(), ") ", branch.body());
      keyword = " else if (";
    }
    write(before(" else ", node.otherwise()), node.otherwise());
  }

  private void loop(BoundLoop loop) {
    Object condition = loop.condition() == null ? "true" : loop.condition();
    if (loop.bodyFirst()) {
      write("do ", loop.body(), " while (", condition, ")");
    } else {
      write(
          "while (", condition, ") ", loop.body(), before(" next ", loop.update()), loop.update());
    }
    arrival(loop.next(), loop.exit());
  }

  /** Names those of a statement's labels that something has jumped to. */
  private void arrival(Label... labels) {
    for (Label label : labels) {
      if (numbers.containsKey(label)) {
        write(" ", label, ":");
      }
    }
  }

  private void sections(BoundSwitch node) {
    write("switch (", node.input(), ") {");
    depth++;
    for (BoundSection section : node.sections()) {
      for (BoundCase label : section.cases()) {
        line("case ", label, ":");
      }
      if (section.isDefault()) {
        line("default:");
      }
      write(" ", section.label(), ":");
      lines(section.statements());
    }
    depth--;
    line("}");
    arrival(node.exit());
  }

  private void guarded(BoundTry node) {
    write("try ", node.body());
    for (BoundCatch handler : node.catches()) {
      write(
          " catch (",
          handler.caught(),
          before(" ", handler.exception()),
          handler.exception(),
          ") ");
      write(
          before("when ", handler.filter()),
          handler.filter(),
          before(" ", handler.filter()),
          handler.body());
    }
    write(before(" finally ", node.finallyBlock()), node.finallyBlock());
  }

  private void lines(List<BoundStatement> statements) {
    depth++;
    for (BoundStatement statement : statements) {
      line(statement);
    }
    depth--;
  }

  private void line(Object... parts) {
    out.append('\n').append("  ".repeat(depth));
    write(parts);
  }

  /** Returns the text that introduces an optional part, if that is there. */
  static String before(String text, @Nullable Object part) {
    return part == null ? "" : text;
  }
}
