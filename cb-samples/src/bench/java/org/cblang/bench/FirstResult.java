package org.cblang.bench;

import java.io.Reader;
import java.io.StringWriter;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.cblang.CbCompiler;
import org.codehaus.janino.SimpleCompiler;

/**
 * What a new JVM runs. It avoids {@link Peer}, which would bring in lambdas and the other peers.
 */
final class FirstResult {
  private FirstResult() {}

  /**
   * Compiles and runs the second argument with the peer that the first names; prints the result.
   */
  public static void main(String[] args) throws Exception {
    StringWriter out = new StringWriter();
    String source = args[1];
    switch (args[0]) {
      case "CB" ->
          CbCompiler.builder().build().compile(source).load().run(Reader.nullReader(), out);
      case "CB_ENGINE" -> {
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("cb");
        engine.getContext().setWriter(out);
        engine.eval(source);
      }
      case "JANINO" -> {
        SimpleCompiler compiler = new SimpleCompiler();
        compiler.cook(source);
        out.write(callMain(compiler.getClassLoader()));
      }
      case "JAVAC" -> out.write(callMain(InMemoryJavac.compile(source)));
      default -> throw new IllegalArgumentException("no cold start is measured for " + args[0]);
    }
    System.out.print(out);
  }

  private static String callMain(ClassLoader loader) throws ReflectiveOperationException {
    return String.valueOf(loader.loadClass("Program").getMethod("Main").invoke(null));
  }
}
