package org.cblang.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles a host's classes while a test runs. Sources are given by the names of their classes. */
final class Javac {
  private Javac() {}

  static ClassLoader compile(Path folder, Map<String, String> sources) throws IOException {
    List<Diagnostic<? extends JavaFileObject>> errors = errors(folder, sources);
    if (!errors.isEmpty()) {
      throw new AssertionError(errors.get(0));
    }
    return loader(folder);
  }

  static ClassLoader loader(Path folder) throws IOException {
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Javac.class.getClassLoader());
  }

  /** Writes the class files if there are no errors. */
  static List<Diagnostic<? extends JavaFileObject>> errors(Path folder, Map<String, String> sources)
      throws IOException {
    List<JavaFileObject> files = new ArrayList<>();
    sources.forEach(
        (name, text) ->
            files.add(
                new SimpleJavaFileObject(
                    URI.create("source:/" + name.replace('.', '/') + ".java"),
                    JavaFileObject.Kind.SOURCE) {
                  @Override
                  public CharSequence getCharContent(boolean ignoreErrors) {
                    return text;
                  }
                }));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<String> options =
        List.of(
            "-d",
            folder.toString(),
            "-cp",
            folder.toString(),
            "-proc:none",
            "-nowarn",
            "-Xmaxerrs",
            "1000000",
            "-XDshould-stop.ifError=FLOW");
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
      javac.getTask(null, manager, found, options, null, files).call();
    }
    return found.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .toList();
  }
}
