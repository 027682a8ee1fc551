package org.cblang.bench;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A script's constant pattern beside a {@link Pattern} that was compiled once, on many short texts.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class RegexBenchmark extends Measured {
  private static final int CALLS = 100_000;
  private static final String ADDRESS = "^[\\w.+-]+@[\\w-]+(\\.[\\w-]+)*\\.[a-zA-Z]{2,}$";
  private static final String DATE = "(\\d{4})-(\\d\\d)-(\\d\\d)";
  private static final String SPACES = "\\s+";
  private static final List<String> TEXTS =
      List.of(
          "first.last+tag@mail.example.org",
          "order 1138 was  shipped on 2024-02-29 to Leeds",
          "nothing to see here",
          "a@b");

  @Param({"JAVAC", "CB", "CB_LIMITED"})
  public Peer peer;

  @Param({"test", "group", "replace"})
  public String input;

  private ToIntFunction<String> rule;

  /** What the script implements. */
  public interface Rule extends ToIntFunction<String> {}

  @Setup
  public void prepare() {
    rule = inJava();
    int expected = call();
    if (peer != Peer.JAVAC) {

      rule =
          CbCompiler.builder()
              .dialect(Dialect.CB_PLUS)
              .limits(peer.limits())
              .build()
              .snippet(Rule.class, script(), "text");
    }
    if (call() != expected) {
      throw new IllegalStateException(peer + " disagrees with Java");
    }
  }

  private String script() {
    return switch (input) {
      case "test" -> "Regex.IsMatch(text, @\"" + ADDRESS + "\") ? 1 : 0";
      case "group" -> "Regex.Match(text, @\"" + DATE + "\").Groups[1].Value.Length";
      default -> "Regex.Replace(text, @\"" + SPACES + "\", \" \").Length";
    };
  }

  private ToIntFunction<String> inJava() {
    Pattern address = Pattern.compile(ADDRESS);
    Pattern date = Pattern.compile(DATE);
    Pattern spaces = Pattern.compile(SPACES);
    return switch (input) {
      case "test" -> text -> address.matcher(text).find() ? 1 : 0;
      case "group" ->
          text -> {
            Matcher matcher = date.matcher(text);
            return matcher.find() ? matcher.group(1).length() : 0;
          };
      default -> text -> spaces.matcher(text).replaceAll(" ").length();
    };
  }

  @Benchmark
  public int call() {
    int sum = 0;
    for (int i = 0; i < CALLS; i++) {
      sum += rule.applyAsInt(TEXTS.get(i % TEXTS.size()));
    }
    return sum;
  }
}
