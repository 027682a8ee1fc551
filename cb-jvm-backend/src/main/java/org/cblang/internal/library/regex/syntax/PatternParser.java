package org.cblang.internal.library.regex.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.exception.CbNotSupportedException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * Reads a pattern. A group's number, and whether {@code \12} refers to one, depend on groups
 * further on, so a pattern that names or refers to groups is read a second time.
 */
public final class PatternParser {
  /** Reading and compiling recurse once for each level, on whatever stack a script has left. */
  private static final int MAX_DEPTH = 250;

  /** A node, its place in a list, and its instructions. */
  private static final int NODE_BYTES = 128;

  private static final int GROUP_BYTES = 256;

  /** A pattern's tree and groups. */
  public record Parsed(Node root, GroupTable groups, boolean hasReferences) {}

  /** Says what a valid pattern uses that the engine lacks. */
  @Signature("class System.NotSupportedException")
  public static final class Refusal extends CbNotSupportedException {
    private static final long serialVersionUID = 1;

    public final String feature;

    Refusal(String feature) {
      super("Regular expressions with " + feature + " are not supported.");
      this.feature = feature;
    }

    @Override
    public String typeName() {
      return "System.NotSupportedException";
    }
  }

  private final PatternReader reader;

  /** Null during the first reading. */
  private final @Nullable GroupTable groups;

  private final Set<Integer> givenNumbers = new HashSet<>();
  private final Set<String> givenNames = new LinkedHashSet<>();
  private int plainGroups;
  private boolean hasReferences;
  private int options;
  private int depth;

  private PatternParser(Budget budget, String pattern, int options, @Nullable GroupTable groups) {
    reader = new PatternReader(budget, pattern);
    this.options = options;
    this.groups = groups;
  }

  /** Throws {@code NotSupportedException} for a valid pattern that the engine cannot run. */
  public static Parsed parse(Budget budget, String pattern, int options) {
    if ((options & Options.RIGHT_TO_LEFT) != 0) {
      throw new Refusal("RegexOptions.RightToLeft");
    }
    PatternParser first = new PatternParser(budget, pattern, options, null);
    Node root = first.whole();
    GroupTable groups = new GroupTable(first.plainGroups, first.givenNumbers, first.givenNames);
    if (first.hasReferences || !first.givenNames.isEmpty() || !first.givenNumbers.isEmpty()) {
      root = new PatternParser(budget, pattern, options, groups).whole();
    }
    return new Parsed(root, groups, first.hasReferences);
  }

  static void requireShallow(int depth) {
    if (depth > MAX_DEPTH) {
      throw new Refusal("groups or classes nested more than " + MAX_DEPTH + " deep");
    }
  }

  private boolean has(int option) {
    return (options & option) != 0;
  }

  private Node whole() {
    Node root = choice();
    if (reader.accept(')')) {
      throw reader.mistake("A ')' closes no group.");
    }
    return root;
  }

  // choice = { atom [ quantifier ] } { "|" { atom [ quantifier ] } }
  private Node choice() {
    List<Node> branches = new ArrayList<>(1);
    do {
      reader.budget.allocate(NODE_BYTES);
      List<Node> parts = new ArrayList<>(1);
      while (skipBlanks() != PatternReader.END && reader.peek() != '|' && reader.peek() != ')') {
        reader.budget.allocate(NODE_BYTES);
        Node atom = atom();
        if (atom != null) {
          parts.add(quantified(atom));
        }
      }
      branches.add(parts.size() == 1 ? parts.get(0) : new Node.Sequence(parts));
    } while (reader.accept('|'));
    return branches.size() == 1 ? branches.get(0) : new Node.Choice(branches);
  }

  /**
   * Passes comments, and spaces if they are ignored, and returns the character that is then next.
   */
  private int skipBlanks() {
    while (true) {
      int c = reader.peek();
      if (c == '(' && reader.peek(1) == '?' && reader.peek(2) == '#') {
        if (!skipPast(')')) {
          throw reader.mistake("A comment is not closed.");
        }
      } else if (has(Options.IGNORE_WHITESPACE) && c == '#') {
        skipPast('\n');
      } else if (has(Options.IGNORE_WHITESPACE) && " \t\n\f\r".indexOf(c) >= 0) {
        reader.next();
      } else {
        return c;
      }
    }
  }

  private boolean skipPast(char last) {
    while (reader.peek() != PatternReader.END) {
      if (reader.next() == last) {
        return true;
      }
    }
    return false;
  }

  /** A brace that starts nothing of the forms {2}, {2,} and {2,3} is a plain character. */
  private boolean atQuantifier() {
    if (reader.peek() != '{') {
      return "*+?".indexOf(reader.peek()) >= 0;
    }
    int end = afterDigits(1);
    return end > 1 && reader.peek(reader.peek(end) == ',' ? afterDigits(end + 1) : end) == '}';
  }

  private int afterDigits(int start) {
    int ahead = start;
    while (reader.peek(ahead) >= '0' && reader.peek(ahead) <= '9') {
      ahead++;
    }
    return ahead;
  }

  private Node quantified(Node atom) {
    skipBlanks();
    if (!atQuantifier()) {
      return atom;
    }
    reader.budget.allocate(NODE_BYTES);
    char kind = reader.next();
    int min = kind == '+' ? 1 : 0;
    int max = kind == '?' ? 1 : Node.UNBOUNDED;
    if (kind == '{') {
      min = reader.number();
      max = !reader.accept(',') ? min : reader.atDigit() ? reader.number() : Node.UNBOUNDED;
      reader.next();
      if (min > max) {
        throw reader.mistake("A quantifier's least count is above its greatest.");
      }
    }
    skipBlanks();
    return new Node.Repeat(atom, min, max, reader.accept('?'));
  }

  /** Returns null for a change of options, which matches nothing. */
  private @Nullable Node atom() {
    if (atQuantifier()) {
      throw reader.mistake("A quantifier has nothing to repeat.");
    }
    char c = reader.next();
    return switch (c) {
      case '(' -> group();
      case '[' -> new Node.OneOf(new ClassParser(reader, options).brackets(depth));
      case '\\' -> escape();
      case '^' -> has(Options.MULTILINE) ? Node.Anchor.LINE_START : Node.Anchor.TEXT_START;
      case '$' -> has(Options.MULTILINE) ? Node.Anchor.LINE_END : Node.Anchor.LAST_LINE_END;
      case '.' -> {
        CharSet.Builder set = new CharSet.Builder(reader.budget, false);
        set.addRanges(has(Options.SINGLELINE) ? "" : "\n\n", true);
        yield new Node.OneOf(set.build());
      }
      default -> literal(c);
    };
  }

  private Node literal(char c) {
    boolean hasCases = Character.isLowerCase(c) || CharSet.fold(c) != c;
    return hasCases && has(Options.IGNORE_CASE)
        ? new Node.OneOf(new CharSet.Builder(reader.budget, true).add(c, c).build())
        : new Node.Literal(c);
  }

  private @Nullable Node group() {
    if (!reader.accept('?')) {
      return has(Options.EXPLICIT_CAPTURE) ? body(options) : capture(place(++plainGroups));
    }
    boolean angled = reader.accept('<');
    if (reader.peek() == '=' || reader.peek() == '!') {
      boolean negative = reader.next() == '!';
      return new Node.Look(body(options), angled, negative);
    } else if (angled || reader.accept('\'')) {
      return capture(namedGroup(angled ? '>' : '\''));
    } else if (reader.accept('>')) {
      return new Node.Atomic(body(options));
    } else if (reader.accept('(')) {
      throw new Refusal("conditionals");
    }
    int start = reader.position();
    int changed = changedOptions();
    if (reader.accept(':')) {
      return body(changed);
    } else if (reader.position() == start || !reader.accept(')')) {
      throw reader.mistake("There is no such kind of group.");
    }
    options = changed;
    return null;
  }

  private int changedOptions() {
    int changed = options;
    boolean off = false;
    while (reader.peek() == '-' || reader.peek() == '+' || Options.named(reader.peek()) != 0) {
      char c = reader.next();
      off = c == '-' || (off && c != '+');
      changed = off ? changed & ~Options.named(c) : changed | Options.named(c);
    }
    return changed;
  }

  private Node capture(int place) {
    reader.budget.allocate(GROUP_BYTES);
    return new Node.Capture(body(options), place);
  }

  /** Reads the rest of a group. What it does to the options ends with it. */
  private Node body(int innerOptions) {
    int outerOptions = options;
    options = innerOptions;
    requireShallow(++depth);
    Node body = choice();
    if (!reader.accept(')')) {
      throw reader.mistake("A '(' is not closed.");
    }
    depth--;
    options = outerOptions;
    return body;
  }

  private int namedGroup(char closing) {
    int number = reader.atDigit() ? reader.number() : -1;
    String name = number < 0 ? reader.word() : "";
    if (reader.accept('-')) {
      throw new Refusal("balancing groups");
    }
    if ((number <= 0 && name.isEmpty()) || !reader.accept(closing)) {
      throw reader.mistake("A group's name must be a word, or a number above 0.");
    }
    if (number > 0) {
      givenNumbers.add(number);
      return place(number);
    }
    givenNames.add(name);
    return place(name);
  }

  private int place(int number) {
    return groups == null ? number : groups.placeOf(number);
  }

  private int place(String name) {
    return groups == null ? 0 : groups.placeOf(name);
  }

  private Node escape() {
    if (ClassParser.isClassLetter(reader.peek())) {
      return new Node.OneOf(new ClassParser(reader, options).escape());
    }
    Node.Anchor anchor = anchor(reader.peek());
    if (anchor != null) {
      reader.next();
      return anchor;
    }
    int start = reader.position();
    Node reference = reader.atDigit() && reader.peek() != '0' ? byNumber() : byName();
    if (reference != null) {
      return reference;
    }
    reader.moveTo(start);
    return literal(reader.escape(has(Options.ECMA_SCRIPT)));
  }

  private Node.@Nullable Anchor anchor(int letter) {
    boolean ascii = has(Options.ECMA_SCRIPT);
    return switch (letter) {
      case 'A' -> Node.Anchor.TEXT_START;
      case 'G' -> Node.Anchor.SEARCH_START;
      case 'z' -> Node.Anchor.TEXT_END;
      case 'Z' -> Node.Anchor.LAST_LINE_END;
      case 'b' -> ascii ? Node.Anchor.ASCII_WORD_EDGE : Node.Anchor.WORD_EDGE;
      case 'B' -> ascii ? Node.Anchor.NOT_ASCII_WORD_EDGE : Node.Anchor.NOT_WORD_EDGE;
      default -> null;
    };
  }

  /**
   * Returns null for a number of several digits that no group has, which is a character in octal.
   */
  private @Nullable Node byNumber() {
    int number = reader.number();
    return place(number) < 0 && (number > 9 || has(Options.ECMA_SCRIPT))
        ? null
        : reference(place(number));
  }

  /**
   * Reads a name in angle brackets or quotes, with or without a {@code k}; null if there is none.
   */
  private @Nullable Node byName() {
    reader.accept('k');
    boolean angled = reader.accept('<');
    if (!angled && !reader.accept('\'')) {
      return null;
    }
    int start = reader.position();
    int place = reader.atDigit() ? place(reader.number()) : place(reader.word());
    return reader.position() > start && reader.accept(angled ? '>' : '\'')
        ? reference(place)
        : null;
  }

  private Node reference(int place) {
    if (place < 0) {
      throw reader.mistake("It refers to a group that it does not have.");
    }
    hasReferences = true;
    return new Node.Reference(place, has(Options.IGNORE_CASE), has(Options.ECMA_SCRIPT));
  }
}
