package org.cblang.internal.library.regex.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.cblang.internal.library.regex.syntax.CharSet;
import org.cblang.internal.library.regex.syntax.Node;
import org.cblang.internal.runtime.Budget;

/**
 * Compiles a tree from its end to its start, so that each instruction knows what must follow it.
 */
final class PatternCompiler {
  private final Budget budget;
  private final List<Instruction> instructions = new ArrayList<>();
  private final IdentityHashMap<Node, Outline> outlines = new IdentityHashMap<>();
  private int registers;
  private boolean backward;

  /** What a part may take first, and whether it may take nothing. */
  private record Outline(FirstChars first, boolean mayBeEmpty) {}

  PatternCompiler(Budget budget) {
    this.budget = budget;
  }

  Instruction compile(Node root) {
    return compile(root, end(Instruction.ACCEPT));
  }

  Instruction[] instructions() {
    return instructions.toArray(new Instruction[0]);
  }

  int registers() {
    return registers;
  }

  private Instruction end(int operation) {
    budget.step();
    Instruction made = new Instruction(operation, instructions.size());
    made.first = FirstChars.ANY;
    made.backward = backward;
    instructions.add(made);
    return made;
  }

  private Instruction emit(int operation, FirstChars first, Instruction next) {
    Instruction made = end(operation);
    made.first = backward ? FirstChars.ANY : first;
    made.next = next;
    return made;
  }

  private Instruction withRegister(
      int operation, int register, FirstChars first, Instruction next) {
    Instruction made = emit(operation, first, next);
    made.register = register;
    return made;
  }

  private int newRegisters(int count) {
    registers += count;
    return registers - count;
  }

  private Instruction compile(Node node, Instruction next) {
    if (node instanceof Node.Literal || node instanceof Node.OneOf) {
      return single(node, next);
    } else if (node instanceof Node.Sequence sequence) {
      return sequence(sequence.parts(), next);
    } else if (node instanceof Node.Choice choice) {
      return choice(choice.branches(), next);
    } else if (node instanceof Node.Repeat repeat) {
      return repeat(repeat, next);
    } else if (node instanceof Node.Capture capture) {
      return capture(capture, next);
    } else if (node instanceof Node.Look look) {
      return look(look, next);
    } else if (node instanceof Node.Atomic atomic) {
      // The group must choose as if nothing came after it.
      int mark = newRegisters(2);
      Instruction body =
          compile(atomic.body(), withRegister(Instruction.CUT, mark, FirstChars.ANY, next));
      return withRegister(Instruction.MARK, mark, body.first, body);
    } else if (node instanceof Node.Reference reference) {
      Instruction made = emit(Instruction.REFERENCE, FirstChars.ANY, next);
      made.reference = reference;
      return made;
    }
    Node.Anchor anchor = (Node.Anchor) node;
    boolean isEnd =
        anchor == Node.Anchor.TEXT_END
            || anchor == Node.Anchor.LAST_LINE_END
            || anchor == Node.Anchor.LINE_END;
    Instruction made = emit(Instruction.ANCHOR, isEnd ? FirstChars.of('\n') : next.first, next);
    made.anchor = anchor;
    return made;
  }

  private Instruction single(Node node, Instruction next) {
    if (backward) {
      return repeatSet(setOf(node), new Node.Repeat(node, 1, 1, false), next);
    }
    if (node instanceof Node.Literal literal) {
      Instruction made = emit(Instruction.CHAR, FirstChars.of(literal.value()), next);
      made.operand = literal.value();
      return made;
    }
    Instruction made = emit(Instruction.SET, FirstChars.of(setOf(node)), next);
    made.set = setOf(node);
    return made;
  }

  private CharSet setOf(Node single) {
    return single instanceof Node.Literal literal
        ? CharSet.of(budget, literal.value())
        : ((Node.OneOf) single).set();
  }

  private Instruction sequence(List<Node> parts, Instruction last) {
    Instruction next = last;
    if (backward) {
      for (Node part : parts) {
        next = compile(part, next);
      }
      return next;
    }
    int end = parts.size();
    while (end > 0) {
      int start = end;
      while (start > 0 && parts.get(start - 1) instanceof Node.Literal) {
        start--;
      }
      next =
          end - start > 1
              ? text(parts.subList(start, end), next)
              : compile(parts.get(end - 1), next);
      end = Math.min(start, end - 1);
    }
    return next;
  }

  private Instruction text(List<Node> literals, Instruction next) {
    StringBuilder text = new StringBuilder();
    for (Node literal : literals) {
      text.append(((Node.Literal) literal).value());
    }
    Instruction made = emit(Instruction.TEXT, FirstChars.of(text.charAt(0)), next);
    made.text = text.toString();
    return made;
  }

  private Instruction choice(List<Node> branches, Instruction next) {
    Instruction rest = compile(branches.get(branches.size() - 1), next);
    for (int i = branches.size() - 2; i >= 0; i--) {
      rest = split(compile(branches.get(i), next), rest);
    }
    return rest;
  }

  private Instruction split(Instruction preferred, Instruction other) {
    Instruction made = emit(Instruction.SPLIT, preferred.first.or(other.first), preferred);
    made.other = other;
    return made;
  }

  private Instruction capture(Node.Capture capture, Instruction next) {
    int start = newRegisters(1);
    Instruction close = withRegister(Instruction.CLOSE, start, next.first, next);
    close.operand = capture.group();
    Instruction body = compile(capture.body(), close);
    return withRegister(Instruction.OPEN, start, body.first, body);
  }

  private Instruction look(Node.Look look, Instruction next) {
    int mark = newRegisters(2);
    boolean wasBackward = backward;
    backward = look.behind();
    Instruction after = look.negative() ? end(Instruction.FAIL) : next;
    Instruction body =
        compile(look.body(), withRegister(Instruction.CUT_AND_RETURN, mark, FirstChars.ANY, after));
    backward = wasBackward;
    return withRegister(
        Instruction.MARK, mark, next.first, look.negative() ? split(body, next) : body);
  }

  private Instruction repeat(Node.Repeat repeat, Instruction next) {
    Node body = repeat.body();
    if (body instanceof Node.Literal || body instanceof Node.OneOf) {
      return repeatSet(setOf(body), repeat, next);
    }
    if (repeat.min() == 0 && repeat.max() == 1) {
      Instruction taken = compile(body, next);
      return repeat.lazy() ? split(next, taken) : split(taken, next);
    }
    Outline outline = outline(body);
    FirstChars either = outline.first().or(next.first);
    if (repeat.min() <= 1 && repeat.max() == Node.UNBOUNDED && !outline.mayBeEmpty()) {
      Instruction again = emit(Instruction.SPLIT, either, next);
      Instruction pass = compile(body, again);
      again.next = repeat.lazy() ? next : pass;
      again.other = repeat.lazy() ? pass : next;
      return repeat.min() == 0 ? again : pass;
    }
    int count = newRegisters(2);
    Instruction loop = withRegister(Instruction.LOOP, count, either, next);
    Instruction pass = compile(body, loop);
    loop.next = withRegister(Instruction.LOOP_PASS, count, pass.first, pass);
    loop.other = next;
    loop.min = repeat.min();
    loop.max = repeat.max();
    loop.lazy = repeat.lazy();
    return withRegister(
        Instruction.LOOP_START, count, repeat.min() > 0 ? pass.first : either, loop);
  }

  private Instruction repeatSet(CharSet set, Node.Repeat repeat, Instruction next) {
    FirstChars members = FirstChars.of(set);
    boolean hasChoice = repeat.min() < repeat.max();
    boolean lazy = repeat.lazy() && hasChoice;
    Instruction retry =
        emit(lazy ? Instruction.TAKE_MORE : Instruction.GIVE_BACK, FirstChars.ANY, next);
    retry.set = set;
    Instruction made =
        emit(
            lazy ? Instruction.TAKE_FEWEST : Instruction.TAKE_MOST,
            repeat.min() > 0 ? members : members.or(next.first),
            next);
    made.set = set;
    made.min = repeat.min();
    made.max = repeat.max();
    made.other = retry;
    made.givesBack = hasChoice && (backward || members.overlaps(next.first));
    return made;
  }

  /** A loop's body is compiled before its head is known, so its start is found from the tree. */
  private Outline outline(Node node) {
    Outline known = outlines.get(node);
    if (known == null) {
      budget.step();
      known = findOutline(node);
      outlines.put(node, known);
    }
    return known;
  }

  private Outline findOutline(Node node) {
    if (node instanceof Node.Literal literal) {
      return new Outline(FirstChars.of(literal.value()), false);
    } else if (node instanceof Node.OneOf one) {
      return new Outline(FirstChars.of(one.set()), false);
    } else if (node instanceof Node.Capture capture) {
      return outline(capture.body());
    } else if (node instanceof Node.Atomic atomic) {
      return outline(atomic.body());
    } else if (node instanceof Node.Repeat repeat) {
      Outline body = outline(repeat.body());
      return new Outline(body.first(), body.mayBeEmpty() || repeat.min() == 0);
    } else if (node instanceof Node.Sequence sequence) {
      FirstChars first = FirstChars.NONE;
      for (Node part : sequence.parts()) {
        first = first.or(outline(part).first());
        if (!outline(part).mayBeEmpty()) {
          return new Outline(first, false);
        }
      }
      return new Outline(first, true);
    } else if (node instanceof Node.Choice choice) {
      Outline all = new Outline(FirstChars.NONE, false);
      for (Node branch : choice.branches()) {
        all =
            new Outline(
                all.first().or(outline(branch).first()),
                all.mayBeEmpty() || outline(branch).mayBeEmpty());
      }
      return all;
    }
    return new Outline(node instanceof Node.Reference ? FirstChars.ANY : FirstChars.NONE, true);
  }
}
