package org.cblang.internal.runtime;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A type that a program declares. */
final class ScriptDefinition extends TypeDefinition {
  private final String javaName;
  private final @Nullable ProgramTypes types;

  ScriptDefinition(Class<?> javaClass) {
    super(javaClass);
    String name = javaClass.getName();
    int mark = name.indexOf(ScriptObject.NUMBER_MARK);
    javaName = mark < 0 ? name : name.substring(0, mark);
    types = typesBeside(javaClass, mark < 0 ? suffixOfJar() : name.substring(mark));
  }

  /** In a jar, the names of the classes that no source declares end with the jar's tag. */
  private static String suffixOfJar() {
    String own = ScriptDefinition.class.getPackageName();
    return own.startsWith(ScriptObject.JAR_PACKAGE)
        ? ScriptObject.NUMBER_MARK
            + own.substring(ScriptObject.JAR_PACKAGE.length(), own.lastIndexOf('.'))
        : "";
  }

  private static @Nullable ProgramTypes typesBeside(Class<?> javaClass, String number) {
    try {
      var constructor =
          Class.forName(ProgramTypes.CLASS_NAME + number, true, javaClass.getClassLoader())
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance() instanceof ProgramTypes ours ? ours : null;
    } catch (ClassNotFoundException nothingToTell) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  @Override
  String declaration() {
    String declared = types == null ? null : types.declaration(javaName);
    return declared != null ? declared : ScriptObject.scriptName(javaName);
  }

  @Override
  boolean isStruct() {
    return head().isStruct;
  }

  @Override
  Object structDefault(RuntimeType type) {
    return Objects.requireNonNull(Objects.requireNonNull(types).defaultValue(javaName, type));
  }

  @Override
  @Nullable Object create(Budget budget, RuntimeType type) {
    return types == null ? null : types.create(javaName, type);
  }

  @Override
  List<RuntimeType> supertypes(RuntimeType type) {
    RuntimeType[] generic = types == null ? null : types.supertypes(javaName, type);
    return generic == null ? List.of() : List.of(generic);
  }
}
