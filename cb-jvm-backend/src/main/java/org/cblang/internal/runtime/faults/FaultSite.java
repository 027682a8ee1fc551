package org.cblang.internal.runtime.faults;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.StringJoiner;
import org.cblang.internal.runtime.names.ClassNames;

/**
 * An instruction that can fault, in the words of its source.
 *
 * <p>A Java stack tells only a class and a line, and the exception tells the operation. Where two
 * sites agree in all three, the second has an <em>alias</em>: a line number that no source has.
 *
 * @param owner the binary name of its class, without the suffix that tells programs apart
 * @param operation the name of the method that it calls, or one of the constants
 * @param line the line that it is on
 * @param alias the line that a stack shows for it; equal to {@code line} for most
 * @param expression all of what it evaluates, in quotes
 * @param receiver what it needs to be not null
 * @param checksInside whether the receiver is an argument in Java, and faults within the callee
 * @param arguments those that may be null, by the names of their parameters
 */
public record FaultSite(
    String owner,
    String operation,
    int line,
    int alias,
    String expression,
    Operand receiver,
    boolean checksInside,
    Map<String, Operand> arguments) {
  /** A part of the expression, in quotes, and the line of its own source that it starts on. */
  public record Operand(String text, int line) {
    public static final Operand NONE = new Operand("", 0);

    private void addTo(StringJoiner row) {
      row.add(text).add(Integer.toString(line));
    }

    private static Operand read(Iterator<String> cells) {
      return new Operand(cells.next(), Integer.parseInt(cells.next()));
    }
  }

  /** The class that holds a program's sites, in string constants named by their order. */
  public static final String TABLE = ClassNames.PACKAGE + "$Sites";

  /** Aliases are above this line, so that most stacks are known to have none. */
  public static final int LAST_PLAIN_LINE = Short.MAX_VALUE;

  public static final String FIELD = ".";
  public static final String ARRAY = "[";
  public static final String CAST = "(";
  public static final String DIVISION = "/";

  /**
   * Returns one row of the table. No name has a control character, and texts show theirs escaped.
   */
  public String encode() {
    StringJoiner row = new StringJoiner("\t");
    row.add(owner).add(operation).add(Integer.toString(line)).add(Integer.toString(alias));
    receiver.addTo(row.add(expression));
    row.add(checksInside ? "+" : "");
    for (Map.Entry<String, Operand> argument : arguments.entrySet()) {
      argument.getValue().addTo(row.add(argument.getKey()));
    }
    return row + "\n";
  }

  static FaultSite decode(String row) {
    Iterator<String> cells = Arrays.asList(row.split("\t", -1)).iterator();
    Map<String, Operand> arguments = new HashMap<>();
    FaultSite site =
        new FaultSite(
            cells.next(),
            cells.next(),
            Integer.parseInt(cells.next()),
            Integer.parseInt(cells.next()),
            cells.next(),
            Operand.read(cells),
            !cells.next().isEmpty(),
            arguments);
    while (cells.hasNext()) {
      arguments.put(cells.next(), Operand.read(cells));
    }
    return site;
  }
}
