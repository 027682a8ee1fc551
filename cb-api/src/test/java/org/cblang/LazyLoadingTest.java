package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.script.ScriptEngineManager;
import org.junit.jupiter.api.Test;

/** A host pays at start-up only for the dialect that it uses. */
class LazyLoadingTest {
  private final FreshLoader loader = new FreshLoader();

  @Test
  void listingTheEnginesLoadsNothingOfTheCompiler() {
    assertThat(new ScriptEngineManager(loader).getEngineFactories()).hasSize(6);
    assertThat(loader.defined).allMatch(name -> name.matches(".*(EngineFactory.*|StockDialect)"));
  }

  @Test
  void oneDialectDoesNotLoadTheOthers() throws Exception {
    new ScriptEngineManager(loader).getEngineByName("cflat").eval("int n = 1;");
    assertThat(loader.defined)
        .contains("org.cblang.internal.dialect.CFlat")
        .noneMatch(
            name -> name.matches(".*(dialect\\.(Cb|CbPlus|Bemol)|CSharpParser|CSlangParser)"));
  }

  /** Defines the project's classes afresh, and notes which. */
  private static final class FreshLoader extends ClassLoader {
    final List<String> defined = new ArrayList<>();

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith("org.cblang.")) {
        return super.loadClass(name, resolve);
      }
      if (defined.contains(name)) {
        return findLoadedClass(name);
      }
      try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (file == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] bytes = file.readAllBytes();
        defined.add(name);
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
