package org.cblang.internal.runtime.types;

import java.util.List;
import java.util.Objects;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.names.ClassNames;
import org.jspecify.annotations.Nullable;

/** A type that a program declares. */
final class ScriptDefinition extends TypeDefinition {
  private final String javaName;
  private final @Nullable ProgramTypes types;

  ScriptDefinition(Class<?> javaClass) {
    super(javaClass);
    String name = javaClass.getName();
    javaName = ClassNames.withoutSuffix(name);
    types = typesBeside(javaClass, ClassNames.suffixOf(name));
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
    return declared != null ? declared : ClassNames.scriptName(javaName);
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
