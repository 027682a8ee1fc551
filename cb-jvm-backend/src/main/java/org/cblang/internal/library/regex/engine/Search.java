package org.cblang.internal.library.regex.engine;

import org.cblang.internal.library.regex.syntax.Node;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches of a program in a text, by backtracking. It lives for one call of the library.
 *
 * <p>The JDK's engine cannot serve. It recurses for each pass of a loop, so {@code (a|b)*}
 * overflows the stack on a long text. It can backtrack for ever without reading a character, where
 * nothing could stop it. And it keeps only a group's last capture, and refuses most look-behinds
 * with loops.
 */
public final class Search extends Subject {
  private static final int FAILED = -1;

  // An open choice is: instruction, position, limit, top of the trail, top of the captures.
  private static final int CHOICE_SIZE = 5;

  private final Program program;
  private final boolean keepsCaptures;
  private final Captures captures;
  private final int[] registers;
  private int[] choices = Stacks.EMPTY;
  private int choicesTop;

  /** Each register that was set while a choice was open, with its earlier value. */
  private int[] trail = Stacks.EMPTY;

  private int trailTop;
  private int matchStart;
  private int matchEnd;

  public Search(
      Budget budget,
      Program program,
      String text,
      int begin,
      int end,
      @Nullable Timeout timeout,
      boolean wantsCaptures) {
    super(budget, program, text, begin, end, timeout);
    Costs.scan(budget, (long) program.registers + program.groups.size());
    this.program = program;
    keepsCaptures = wantsCaptures || program.hasReferences;
    captures = new Captures(program.groups.size());
    registers = program.registers == 0 ? Stacks.EMPTY : new int[program.registers];
  }

  public int matchStart() {
    return matchStart;
  }

  public int matchEnd() {
    return matchEnd;
  }

  /** Returns what the groups of the last match captured, which the next search changes. */
  public Captures captures() {
    return captures;
  }

  public boolean findNext() {
    return find(matchEnd, matchStart == matchEnd);
  }

  /** After an empty match, the next one must start further on. */
  public boolean find(int start, boolean afterEmptyMatch) {
    startSearch(start);
    boolean found = findFrom(afterEmptyMatch ? start + 1 : start);
    charge();
    return found;
  }

  private boolean findFrom(int from) {
    Instruction lead = program.lead;
    boolean isAnchored =
        lead.operation == Instruction.ANCHOR
            && (lead.anchor == Node.Anchor.TEXT_START || lead.anchor == Node.Anchor.SEARCH_START);
    for (int start = from; start <= end; start++) {
      start = isAnchored ? start : seek(lead.first, start);
      int reached = match(start);
      if (reached != FAILED) {
        matchStart = start;
        matchEnd = reached;
        return true;
      } else if (isAnchored) {
        return false;
      } else if (program.skipsFailedRuns) {
        start = run(lead, start, end);
      }
    }
    return false;
  }

  /** Returns where a match that starts here ends. */
  private int match(int start) {
    choicesTop = 0;
    trailTop = 0;
    captures.undoTo(0);
    Instruction at = program.entry;
    int position = start;
    int limit = 0;
    while (true) {
      spend(1);
      Instruction next = at.next;
      switch (at.operation) {
        case Instruction.ACCEPT -> {
          return position;
        }
        case Instruction.CHAR ->
            position =
                position < end && text.charAt(position) == at.operand ? position + 1 : FAILED;
        case Instruction.SET ->
            position =
                position < end && at.set.contains(text.charAt(position)) ? position + 1 : FAILED;
        case Instruction.TEXT -> position = takeText(at.text, position);
        case Instruction.TAKE_MOST -> position = takeMost(at, position);
        case Instruction.GIVE_BACK -> position = giveBack(at, position, limit);
        case Instruction.TAKE_FEWEST -> position = takeFewest(at, position);
        case Instruction.TAKE_MORE -> position = takeMore(at, position, limit);
        case Instruction.SPLIT -> next = choose(at.next, at.other, position);
        case Instruction.LOOP -> next = loop(at, position);
        case Instruction.ANCHOR -> position = isAt(at.anchor, position) ? position : FAILED;
        case Instruction.OPEN -> open(at, position);
        case Instruction.CLOSE -> close(at, position);
        default -> position = rarer(at, position);
      }
      if (position != FAILED) {
        at = next;
      } else if (choicesTop == 0) {
        return FAILED;
      } else {
        int choice = choicesTop -= CHOICE_SIZE;
        at = program.instructions[choices[choice]];
        position = choices[choice + 1];
        limit = choices[choice + 2];
        undoTo(choices[choice + 3]);
        captures.undoTo(choices[choice + 4]);
      }
    }
  }

  private int rarer(Instruction at, int position) {
    switch (at.operation) {
      case Instruction.LOOP_START -> setTwo(at.register, 0, FAILED);
      case Instruction.LOOP_PASS -> setTwo(at.register, registers[at.register] + 1, position);
      case Instruction.MARK -> setTwo(at.register, position, choicesTop);
      case Instruction.CUT, Instruction.CUT_AND_RETURN -> {
        choicesTop = registers[at.register + 1];
        return at.operation == Instruction.CUT ? position : registers[at.register];
      }
      case Instruction.REFERENCE -> {
        return takeCaptured(at, position);
      }
      default -> {
        return FAILED;
      }
    }
    return position;
  }

  private int takeText(String expected, int position) {
    spend(expected.length() / Long.BYTES);
    return expected.length() <= end - position && text.startsWith(expected, position)
        ? position + expected.length()
        : FAILED;
  }

  private int takeMost(Instruction at, int position) {
    int reached = run(at, position, reach(at, position, at.max));
    if (Math.abs(reached - position) < at.min) {
      return FAILED;
    }
    int least = at.backward ? position - at.min : position + at.min;
    if (at.givesBack && reached != least) {
      remember(at.other, reached, least);
    }
    return reached;
  }

  private int giveBack(Instruction at, int from, int least) {
    int position = at.backward ? from + 1 : from - 1;
    while (position > least && !admits(at.next.first, position)) {
      position--;
      spend(1);
    }
    if (position != least) {
      remember(at, position, least);
    }
    return position;
  }

  private int takeFewest(Instruction at, int position) {
    int reached = run(at, position, reach(at, position, at.min));
    if (Math.abs(reached - position) < at.min) {
      return FAILED;
    }
    int furthest = reach(at, position, at.max);
    if (reached != furthest) {
      remember(at.other, reached, furthest);
    }
    return reached;
  }

  private int takeMore(Instruction at, int from, int furthest) {
    int position = from;
    do {
      spend(1);
      if (!at.set.contains(text.charAt(at.backward ? --position : position++))) {
        return FAILED;
      }
    } while (position != furthest && !admits(at.next.first, position));
    if (position != furthest) {
      remember(at, position, furthest);
    }
    return position;
  }

  private int takeCaptured(Instruction at, int position) {
    int capture = captures.latest(at.reference.group());
    if (capture == Captures.NONE) {
      return at.reference.mayBeUnset() ? position : FAILED;
    }
    int length = captures.end(capture) - captures.start(capture);
    int reached = reach(at, position, length);
    return Math.abs(reached - position) == length
            && repeats(
                captures.start(capture),
                Math.min(position, reached),
                length,
                at.reference.ignoresCase())
        ? reached
        : FAILED;
  }

  /** Once it has its least count, a loop ends with the first pass that takes nothing. */
  private Instruction loop(Instruction at, int position) {
    int count = registers[at.register];
    if (count < at.min) {
      return at.next;
    } else if (count >= at.max || registers[at.register + 1] == position) {
      return at.other;
    }
    return at.lazy ? choose(at.other, at.next, position) : choose(at.next, at.other, position);
  }

  private Instruction choose(Instruction preferred, Instruction other, int position) {
    if (!admits(preferred.first, position)) {
      return other;
    }
    if (admits(other.first, position)) {
      remember(other, position, 0);
    }
    return preferred;
  }

  private void open(Instruction at, int position) {
    if (keepsCaptures) {
      set(at.register, position);
    }
  }

  private void close(Instruction at, int position) {
    if (keepsCaptures) {
      int opened = registers[at.register];
      captures.add(budget, at.operand, Math.min(opened, position), Math.max(opened, position));
    }
  }

  private void remember(Instruction other, int position, int limit) {
    if (choicesTop + CHOICE_SIZE > choices.length) {
      choices = Stacks.grown(budget, choices);
    }
    int[] stack = choices;
    int choice = choicesTop;
    stack[choice] = other.index;
    stack[choice + 1] = position;
    stack[choice + 2] = limit;
    stack[choice + 3] = trailTop;
    stack[choice + 4] = captures.top();
    choicesTop = choice + CHOICE_SIZE;
  }

  private void setTwo(int register, int first, int second) {
    set(register, first);
    set(register + 1, second);
  }

  private void set(int register, int value) {
    if (choicesTop > 0) {
      if (trailTop + 2 > trail.length) {
        trail = Stacks.grown(budget, trail);
      }
      trail[trailTop++] = register;
      trail[trailTop++] = registers[register];
    }
    registers[register] = value;
  }

  private void undoTo(int earlierTop) {
    for (; trailTop > earlierTop; trailTop -= 2) {
      registers[trail[trailTop - 2]] = trail[trailTop - 1];
    }
  }
}
