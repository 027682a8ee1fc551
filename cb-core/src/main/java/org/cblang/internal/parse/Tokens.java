package org.cblang.internal.parse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A source's tokens, in parallel arrays so that a token costs no object. The last is the end. */
public final class Tokens {
  /** A huge source may be mostly comments, so past this the arrays grow as they are needed. */
  private static final int LARGEST_FIRST_CAPACITY = 1 << 18;

  /** Each token is charged when it is made, when it is consumed, and when a search passes it. */
  private static final int VISITS_PER_CHARGE = 4096;

  private static final int VISITS_PER_UNIT = 16;

  private final ParseContext context;
  private int searched;
  private Token[] kinds;
  private int[] starts;
  private int[] ends;
  private @Nullable Object[] values;
  private int count;
  private int unclosedBraces;

  Tokens(ParseContext context) {
    this.context = context;
    int sourceLength = context.source.text().length();
    int capacity = Math.min(sourceLength / 3 + 8, LARGEST_FIRST_CAPACITY);
    kinds = new Token[capacity];
    starts = new int[capacity];
    ends = new int[capacity];
    values = new Object[capacity];
  }

  public void add(Token kind, int start, int end, @Nullable Object value) {
    if (count == kinds.length) {
      int capacity = count + count / 2;
      kinds = Arrays.copyOf(kinds, capacity);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    if (kind == Token.OPEN_BRACE) {
      unclosedBraces++;
    } else if (kind == Token.CLOSE_BRACE) {
      unclosedBraces--;
    }
    kinds[count] = kind;
    starts[count] = start;
    ends[count] = end;
    values[count++] = value;
    chargeAt(count - 1);
  }

  /** Puts in a token that the source lacks, with no width, before the one at an index. */
  void insert(int index, Token kind, int offset) {
    add(kind, offset, offset, null);
    int moved = count - 1 - index;
    System.arraycopy(kinds, index, kinds, index + 1, moved);
    System.arraycopy(starts, index, starts, index + 1, moved);
    System.arraycopy(ends, index, ends, index + 1, moved);
    System.arraycopy(values, index, values, index + 1, moved);
    kinds[index] = kind;
    starts[index] = offset;
    ends[index] = offset;
    values[index] = null;
  }

  public int count() {
    return count;
  }

  /** Returns a token's kind, and {@code END} for any index outside the source. */
  public Token kind(int index) {
    return index >= 0 && index < count ? kinds[index] : Token.END;
  }

  /** Does the same for a search that may pass a token many times, and charges each time. */
  Token search(int index) {
    if (index >= 0 && index < count && ++searched % VISITS_PER_CHARGE == 0) {
      charge(index);
    }
    return kind(index);
  }

  /** Charges a pass over all the tokens, as it comes to one of them. */
  void chargeAt(int index) {
    if ((index + 1) % VISITS_PER_CHARGE == 0) {
      charge(index);
    }
  }

  private void charge(int index) {
    context.meter.charge(
        VISITS_PER_CHARGE / VISITS_PER_UNIT, context.span(starts[index], ends[index]));
  }

  /** Returns how many more braces the source opens than it closes. */
  int unclosedBraces() {
    return unclosedBraces;
  }

  public int start(int index) {
    return starts[index];
  }

  public int end(int index) {
    return ends[index];
  }

  /** Returns a literal's value, or the text of a name or keyword. */
  public @Nullable Object value(int index) {
    return values[index];
  }

  /** Gives a literal the value that only the text after it could settle. */
  public void setValue(int index, Object value) {
    values[index] = value;
  }
}
