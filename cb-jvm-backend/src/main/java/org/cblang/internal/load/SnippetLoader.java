package org.cblang.internal.load;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cblang.internal.emit.ClassFiles;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrImplementation;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Output;

/** Loads many snippets of one interface together. Not thread-safe; its snippets are. */
public final class SnippetLoader {
  private final Class<?> implemented;
  private final Map<String, Object> globals;
  private final ProgramLoader shared;

  public SnippetLoader(Class<?> implemented, Map<String, Object> globals) {
    this.implemented = implemented;
    this.globals = globals;
    shared = new ProgramLoader(globals);
  }

  /** Tells whether a snippet can do without a loader of its own, by which its types are found. */
  public static boolean canShare(IrProgram snippet) {
    for (IrClass type : snippet.classes()) {
      if (type.symbol().fullName().equals("$Types")) {
        return false;
      }
    }
    return true;
  }

  /** Returns the object of a snippet that has classes of its own. */
  public Object load(Output output, boolean sharesLoader) {
    LoadedProgram program =
        sharesLoader ? LoadedProgram.load(output, shared) : LoadedProgram.load(output, globals);
    return program.instantiate(Objects.requireNonNull(program.functionsClass()));
  }

  /**
   * Returns an object for each of the {@link MergedSnippets} in a class.
   *
   * @param implementations those of any one of the snippets
   */
  public List<Object> loadMerged(Output output, List<IrImplementation> implementations) {
    ClassFiles files = (ClassFiles) output;
    shared.add(files);
    Map<String, Method> declared = new TreeMap<>();
    for (IrImplementation implementation : implementations) {
      Method method = (Method) Objects.requireNonNull(implementation.declared().javaMember());
      declared.put(org.objectweb.asm.Type.getMethodDescriptor(method), method);
      shared.link(method.getReturnType());
      shared.link(method.getParameterTypes());
    }
    Dispatcher dispatcher =
        new Dispatcher(Objects.requireNonNull(files.find(files.classNames().get(0))));
    shared.add(
        dispatcher.className(), dispatcher.write(implemented, List.copyOf(declared.values())));
    try {
      Constructor<?> constructor =
          shared.loadClass(dispatcher.className()).getConstructor(int.class);
      List<Object> snippets = new ArrayList<>();
      for (int number = 0; number < dispatcher.count(); number++) {
        snippets.add(constructor.newInstance(number));
      }
      return snippets;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the generated dispatcher is damaged", e);
    }
  }
}
