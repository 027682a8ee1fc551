package org.cblang.internal.runtime.types;

import java.lang.reflect.Constructor;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A type of the library or of the host, as reflection shows it. */
final class JavaDefinition extends TypeDefinition {
  private final boolean isLibrarys;

  /** An adapted type's {@code static boolean adapts(Object value, RuntimeType type)}. */
  private final @Nullable Method adapts;

  /** A struct's default, or if it is generic the method that makes one. */
  private final @Nullable Object structDefault;

  JavaDefinition(Class<?> javaClass) {
    super(javaClass);
    isLibrarys = ClassNames.isSupport(javaClass.getName());
    boolean isInterface = javaClass.isInterface();
    adapts = isLibrarys && isInterface ? method("adapts", Object.class, RuntimeType.class) : null;
    structDefault = isLibrarys && !isInterface ? findDefault() : null;
  }

  private @Nullable Object findDefault() {
    try {
      return Reified.class.isAssignableFrom(javaClass)
          ? method("defaultValue", RuntimeType.class)
          : javaClass.getField("DEFAULT").get(null);
    } catch (ReflectiveOperationException notStruct) {
      return null;
    }
  }

  private @Nullable Method method(String name, Class<?>... parameters) {
    try {
      return javaClass.getDeclaredMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  @Override
  String declaration() {
    String name = javaClass.getName();
    String simpleName = name.substring(name.lastIndexOf('.') + 1).replace('$', '+');
    if (!isLibrarys) {
      return simpleName;
    }
    Signature signature = javaClass.getAnnotation(Signature.class);
    if (signature != null) {
      return signature.value();
    }
    return "System." + (simpleName.startsWith("Cb") ? simpleName.substring(2) : simpleName);
  }

  @Override
  boolean isStruct() {
    return structDefault != null;
  }

  @Override
  Object structDefault(RuntimeType type) {
    return structDefault instanceof Method maker
        ? call(maker, type)
        : Objects.requireNonNull(structDefault);
  }

  @Override
  @Nullable Object create(Budget budget, RuntimeType type) {
    for (Constructor<?> constructor : javaClass.getConstructors()) {
      List<Object> hidden = new ArrayList<>();
      for (Class<?> parameter : constructor.getParameterTypes()) {
        if (parameter == Budget.class || parameter == RuntimeType.class) {
          hidden.add(parameter == Budget.class ? budget : type);
        }
      }
      if (hidden.size() == constructor.getParameterCount()) {
        try {
          return constructor.newInstance(hidden.toArray());
        } catch (ReflectiveOperationException e) {
          throw failure(e);
        }
      }
    }
    return null;
  }

  @Override
  List<RuntimeType> supertypes(RuntimeType type) {
    List<Type> declared = new ArrayList<>(List.of(javaClass.getGenericInterfaces()));
    declared.add(javaClass.getGenericSuperclass());
    List<RuntimeType> generic = new ArrayList<>();
    for (Type supertype : declared) {
      if (supertype instanceof ParameterizedType) {
        generic.add(translate(supertype, type));
      }
    }
    return generic;
  }

  private RuntimeType translate(Type javaType, RuntimeType self) {
    if (javaType instanceof Class<?> plain) {
      return RuntimeType.of(plain);
    }
    if (javaType instanceof GenericArrayType array) {
      return translate(array.getGenericComponentType(), self).array();
    }
    if (javaType instanceof ParameterizedType generic) {
      Type[] written = generic.getActualTypeArguments();
      RuntimeType[] arguments = new RuntimeType[written.length];
      for (int i = 0; i < written.length; i++) {
        arguments[i] = translate(written[i], self);
      }
      return RuntimeType.of((Class<?>) generic.getRawType(), arguments);
    }
    TypeVariable<?>[] parameters = javaClass.getTypeParameters();
    for (int i = 0; i < parameters.length && i < self.argumentCount(); i++) {
      if (parameters[i].equals(javaType)) {
        return self.argument(i);
      }
    }
    return RuntimeType.UNKNOWN;
  }

  @Override
  Class<?> erasure() {
    Signature signature = adapts == null ? null : javaClass.getAnnotation(Signature.class);
    return signature == null || signature.erasure() == void.class
        ? super.erasure()
        : signature.erasure();
  }

  @Override
  boolean isAdapted() {
    return adapts != null;
  }

  @Override
  boolean adapts(Object value, RuntimeType type) {
    return adapts != null && (Boolean) call(adapts, value, type);
  }
}
