package org.cblang.differential;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes one small edit to a valid program, which leaves it just invalid more often than not. */
final class Mutator {
  /** Replaces one match of a pattern; {@code $0} in a replacement stands for the match. */
  private record Edit(Pattern target, List<String> replacements) {
    Edit(String target, String... replacements) {
      this(Pattern.compile(target), List.of(replacements));
    }
  }

  private static final List<Edit> EDITS =
      List.of(
          new Edit(
              "\\b(int|char|string|long|double|float|bool|object|var|K\\d)\\b",
              "int",
              "char",
              "string",
              "long",
              "float",
              "bool",
              "object",
              "var",
              "void",
              "K1",
              "K2"),
          new Edit(
              "\\b(public|static|virtual|override|sealed)\\b",
              "",
              "private",
              "protected",
              "static",
              "virtual",
              "override",
              "abstract",
              "$0 sealed",
              "$0 readonly",
              "$0 static"),
          new Edit("\\bclass\\b", "sealed class", "abstract class", "static class", "interface"),
          new Edit(
              "(?<= )([-+*/%&|^<>]|[-+=!<>]?=|&&|\\|\\||<<|>>|\\?\\?)(?= )",
              "+", "-", "/", "&", "<", "==", "=", "+=", "&&", "<<", "??"),
          new Edit(
              "\\b\\d+\\b",
              "0",
              "1L",
              "1.5",
              "'c'",
              "\"s\"",
              "null",
              "true",
              "2147483648",
              "(1 / 0)",
              "(2147483647 + 1)",
              "(char)-1"),
          new Edit(
              "\\b([a-z]|[a-z]_\\d+|k\\d|this|base)\\b(?!['\"])",
              "n",
              "p",
              "s",
              "c",
              "f",
              "k1",
              "this",
              "base",
              "null",
              "H",
              "K0",
              "H.Seven"),
          new Edit(
              "\\((int|char|long|double|float|object|K\\d|IRanked)\\)", "", "(string)", "(K3)"),
          new Edit(
              "\\b(break|continue|throw|return [^;]*);", ";", "return;", "continue;", "throw;"),
          new Edit("\\b\\w+ = [^;{}]*;", ";", "$0 $0", "{ $0 }", "int $0"),
          new Edit("(?<=\\b[a-z]_\\d{1,4}) = [^;{}]*;", ";"),
          new Edit("Console\\.Write", "break; $0", "return; $0", "int n; $0", "throw; $0"),
          new Edit("case [^:]*:", "$0 $0", "default:", "case n:", "case 1L:", "$0 n++; case 9:"),
          new Edit("catch ", "catch (Exception) { } $0", "catch { } $0", "catch (K0) { } $0"),
          new Edit("finally \\{", "$0 return;", "$0 break;", "$0 throw;"),
          new Edit("\\b[gs]et\\b", "get", "set", "private $0"),
          new Edit("[(){};,]", "", "$0$0"));

  private Mutator() {}

  /** Returns a mutant of the program, the same one each time. */
  static Program mutate(Program original) {
    String text = original.text();
    SplittableRandom random = new SplittableRandom(text.hashCode());
    // The prelude is the same in every program, so edits there would soon repeat.
    int start = text.indexOf("class K0");
    String mutated = text;
    while (mutated.equals(text)) {
      Edit edit = pick(EDITS, random);
      List<MatchResult> matches =
          edit.target().matcher(text).region(start, text.length()).results().toList();
      if (!matches.isEmpty()) {
        MatchResult match = pick(matches, random);
        String replacement = pick(edit.replacements(), random).replace("$0", match.group());
        mutated = text.substring(0, match.start()) + replacement + text.substring(match.end());
      }
    }
    return new Program(original.name() + "Mutant", original.dialect(), mutated);
  }

  private static <T> T pick(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
