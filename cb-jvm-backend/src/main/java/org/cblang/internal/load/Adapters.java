package org.cblang.internal.load;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cblang.internal.runtime.Adapter;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.names.ClassNames;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Generates, once for each pair, a class that implements a host's interface by direct calls. */
final class Adapters {
  private static final String NAME = ClassNames.PACKAGE + "$Adapter";
  private static final String INTERNAL_NAME = NAME.replace('.', '/');
  private static final String PARENT = Type.getInternalName(Adapter.class);

  private final Map<List<Object>, Constructor<?>> generated = new HashMap<>();
  private final Allowance limits;

  Adapters(Allowance limits) {
    this.limits = limits;
  }

  /** Returns an adapter's constructor, and throws if the script's class does not fit. */
  synchronized Constructor<?> prepare(Class<?> script, boolean hasInstance, Class<?> implemented) {
    List<Object> key = List.of(script, implemented, hasInstance);
    Constructor<?> constructor = generated.get(key);
    if (constructor == null) {
      constructor = generate(script, hasInstance, implemented).getConstructors()[0];
      generated.put(key, constructor);
    }
    return constructor;
  }

  Object adapt(Class<?> script, @Nullable Object target, Class<?> implemented) {
    try {
      return prepare(script, target != null, implemented).newInstance(target);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the generated adapter is damaged", e);
    }
  }

  private Class<?> generate(Class<?> script, boolean hasInstance, Class<?> implemented) {
    if (!implemented.isInterface()
        || implemented.isSealed()
        || !Modifier.isPublic(implemented.getModifiers())
        || !implemented.getModule().isExported(implemented.getPackageName())) {
      throw new IllegalArgumentException(
          implemented.getName()
              + " must be a public interface, not sealed, in an exported package");
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER,
        INTERNAL_NAME,
        null,
        PARENT,
        new String[] {Type.getInternalName(implemented)});
    constructor(writer, script);

    AdapterLoader loader = new AdapterLoader(script.getClassLoader());
    loader.link(implemented);
    Map<String, Method> methods = new TreeMap<>();
    for (Method method : implemented.getMethods()) {
      if (!Modifier.isStatic(method.getModifiers()) && !method.isBridge()) {
        methods.put(method.getName() + Type.getMethodDescriptor(method), method);
      }
    }
    StringBuilder misfits = new StringBuilder();
    AdapterMethods forwarders =
        new AdapterMethods(writer, INTERNAL_NAME, script, limits, loader.linked);
    for (Method method : methods.values()) {
      List<Method> candidates = MethodMatcher.named(script, hasInstance, method.getName());
      // The script's own equals would be given an adapter; the adapters' base class unwraps it.
      boolean isEquality = isOfObject(method) && !method.getName().equals("toString");
      Method chosen = isEquality ? null : MethodMatcher.forInterface(candidates, method);
      if (chosen != null) {
        forwarders.add(method, chosen);
        loader.link(method.getReturnType());
        loader.link(method.getParameterTypes());
      } else if (!method.isDefault() && !isOfObject(method)) {
        misfits.append("\n  ").append(Misfits.explain(method, candidates));
      }
    }
    if (misfits.length() > 0) {
      throw new IllegalArgumentException(
          "'"
              + LoadedProgram.nameOf(script)
              + "' cannot implement "
              + implemented.getName()
              + ":"
              + misfits);
    }
    return loader.define(writer.toByteArray());
  }

  private static boolean isOfObject(Method method) {
    return switch (method.getName()) {
      case "toString", "hashCode" -> method.getParameterCount() == 0;
      case "equals" -> Arrays.asList(method.getParameterTypes()).equals(List.of(Object.class));
      default -> false;
    };
  }

  private static void constructor(ClassWriter writer, Class<?> script) {
    String descriptor = Type.getDescriptor(script);
    writer.visitField(
        Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, AdapterMethods.TARGET, descriptor, null, null);
    MethodVisitor out =
        writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "(" + descriptor + ")V", null, null);
    out.visitVarInsn(Opcodes.ALOAD, 0);
    out.visitVarInsn(Opcodes.ALOAD, 1);
    out.visitMethodInsn(Opcodes.INVOKESPECIAL, PARENT, "<init>", "(Ljava/lang/Object;)V", false);
    out.visitVarInsn(Opcodes.ALOAD, 0);
    out.visitVarInsn(Opcodes.ALOAD, 1);
    out.visitFieldInsn(Opcodes.PUTFIELD, INTERNAL_NAME, AdapterMethods.TARGET, descriptor);
    out.visitInsn(Opcodes.RETURN);
    out.visitMaxs(0, 0);
  }

  /** Sees the interface's own types, which the program's loader need not. */
  private static final class AdapterLoader extends ClassLoader {
    final Map<String, Class<?>> linked = new HashMap<>();

    AdapterLoader(ClassLoader program) {
      super(program);
      ProgramLoader.openSupportTo(this);
    }

    void link(Class<?>... types) {
      for (Class<?> type : types) {
        if (type.isArray()) {
          link(type.getComponentType());
        } else {
          linked.put(type.getName(), type);
        }
      }
    }

    Class<?> define(byte[] bytes) {
      return defineClass(NAME, bytes, 0, bytes.length);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      Class<?> known = linked.get(name);
      return known != null ? known : super.loadClass(name, resolve);
    }
  }
}
