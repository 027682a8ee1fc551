package org.cblang.internal.library.regex.engine;

import org.cblang.internal.library.regex.syntax.CharSet;
import org.cblang.internal.library.regex.syntax.Node;

/** One step of a match, linked to the steps that may follow. It never changes once compiled. */
@SuppressWarnings("NullAway.Init") // The compiler sets just the operands that an operation reads.
final class Instruction {
  // The operations are numbers, since a switch on an enum takes three more loads a step.

  /** The whole pattern has matched. */
  static final int ACCEPT = 0;

  static final int FAIL = 1;

  /** Takes the character that is {@link #operand}. */
  static final int CHAR = 2;

  /** Takes {@link #text}. */
  static final int TEXT = 3;

  /** Takes one character of {@link #set}. */
  static final int SET = 4;

  /**
   * Takes as many of {@link #set} as it may, and leaves {@link #other}, if any, to give some back.
   */
  static final int TAKE_MOST = 5;

  static final int GIVE_BACK = 6;

  /** Takes as few of {@link #set} as it may, and leaves {@link #other} to take more. */
  static final int TAKE_FEWEST = 7;

  static final int TAKE_MORE = 8;

  /** Goes on, and if that fails goes to {@link #other}. */
  static final int SPLIT = 9;

  /** Starts a loop, whose count is in {@link #register} and whose last start is in the next one. */
  static final int LOOP_START = 10;

  /** Chooses between another pass, which is next, and {@link #other}. */
  static final int LOOP = 11;

  static final int LOOP_PASS = 12;

  /** Puts the position in {@link #register}. */
  static final int OPEN = 13;

  /**
   * Captures the text since the position in {@link #register} for the group in {@link #operand}.
   */
  static final int CLOSE = 14;

  /** Puts the position in {@link #register}, and the number of open choices in the next one. */
  static final int MARK = 15;

  /** Forgets the choices since a mark. */
  static final int CUT = 16;

  /** Does that, and goes back to the mark's position. */
  static final int CUT_AND_RETURN = 17;

  static final int ANCHOR = 18;
  static final int REFERENCE = 19;

  final int operation;

  /** Its place in the program, by which an open choice refers to it. */
  final int index;

  FirstChars first;
  Instruction next;
  Instruction other;
  CharSet set;
  String text;
  Node.Anchor anchor;
  Node.Reference reference;
  int operand;
  int register;
  int min;
  int max;
  boolean lazy;
  boolean givesBack;

  /** Whether it is in a look-behind, which is matched from right to left. */
  boolean backward;

  Instruction(int operation, int index) {
    this.operation = operation;
    this.index = index;
  }
}
