package org.cblang.bench;

/** Translates the benchmarks' Cb programs, whose Main ends by printing one value, word for word. */
final class Twins {
  private Twins() {}

  static String java(String cb) {
    return cb.replace("using System;", "")
        .replace("class Program", "public class Program")
        .replaceAll("(class \\w+) :", "$1 extends")
        .replaceAll("virtual |override ", "")
        .replaceAll("\\bstring\\b", "String")
        .replace(".Length", ".length")
        .replace(".Substring", ".substring")
        .replace("void Main", "Object Main")
        .replaceAll("Console.WriteLine(.*);", "return String.valueOf$1;");
  }

  static String jactl(String cb) {
    return java(cb)
            .replace("public ", "")
            .replace("Object Main", "def Main")
            .replace("String.valueOf", "")
        + "Program.Main()";
  }
}
