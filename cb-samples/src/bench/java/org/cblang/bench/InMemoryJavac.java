package org.cblang.bench;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles a Java source whose public class is {@code Program}, without touching the disk. */
final class InMemoryJavac extends ClassLoader {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);

  private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

  private InMemoryJavac() {}

  static ClassLoader compile(String source) {
    InMemoryJavac loader = new InMemoryJavac();
    JavaFileObject input =
        new SimpleJavaFileObject(URI.create("string:///Program.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    JavaFileManager output =
        new ForwardingJavaFileManager<>(FILES) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return loader.classFile(name);
          }
        };
    if (!JAVAC.getTask(null, output, null, List.of("-proc:none"), null, List.of(input)).call()) {
      throw new IllegalArgumentException("javac rejected the source");
    }
    return loader;
  }

  private JavaFileObject classFile(String name) {
    return new SimpleJavaFileObject(URI.create("bytes:///" + name), JavaFileObject.Kind.CLASS) {
      @Override
      public OutputStream openOutputStream() {
        return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
      }
    };
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ByteArrayOutputStream file = classes.get(name);
    if (file == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, file.toByteArray(), 0, file.size());
  }
}
