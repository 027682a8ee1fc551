package org.cblang.internal.load;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.emit.Coercions;
import org.cblang.internal.emit.Twin;
import org.cblang.internal.emit.TwinConversions;
import org.cblang.internal.library.host.JavaForms;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.names.ClassNames;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the methods of an adapter, each of which converts its arguments and calls the script. */
final class AdapterMethods {
  static final String TARGET = "target";

  /**
   * The results that may be, or hold, values of the library's classes, and for which a copy serves.
   */
  private static final Set<java.lang.reflect.Type> UNTYPED =
      Set.of(
          Object.class,
          Object[].class,
          Iterable.class,
          Collection.class,
          List.class,
          Set.class,
          Map.class);

  private final ClassWriter writer;
  private final String owner;
  private final Class<?> script;
  private final Allowance limits;
  private final Map<String, Class<?>> linked;
  private @Nullable TwinConversions twins;

  /** Adds to {@code linked} the classes that conversions name. */
  AdapterMethods(
      ClassWriter writer,
      String owner,
      Class<?> script,
      Allowance limits,
      Map<String, Class<?>> linked) {
    this.limits = limits;
    this.writer = writer;
    this.owner = owner;
    this.script = script;
    this.linked = linked;
  }

  void add(Method declared, Method chosen) {
    MethodVisitor out =
        writer.visitMethod(
            Opcodes.ACC_PUBLIC, declared.getName(), Type.getMethodDescriptor(declared), null, null);
    Label start = new Label();
    out.visitLabel(start);
    boolean isStatic = MethodMatcher.isStatic(chosen);
    if (!isStatic) {
      out.visitVarInsn(Opcodes.ALOAD, 0);
      out.visitFieldInsn(Opcodes.GETFIELD, owner, TARGET, Type.getDescriptor(script));
    }
    int slot = 1;
    for (int i = 0; i < declared.getParameterCount(); i++) {
      Type given = Type.getType(declared.getParameterTypes()[i]);
      out.visitVarInsn(given.getOpcode(Opcodes.ILOAD), slot);
      slot += given.getSize();
      Class<?> wanted = chosen.getParameterTypes()[i];
      Twin twin = twinOf(wanted, declared.getParameterTypes()[i]);
      Coercions.adapt(out, given, Type.getType(twin == null ? wanted : twin.java()));
      if (twin != null) {
        conversions(twin).toScript(out, twin);
      }
    }
    out.visitMethodInsn(
        isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
        Type.getInternalName(script),
        chosen.getName(),
        Type.getMethodDescriptor(chosen),
        false);
    Class<?> given = chosen.getReturnType();
    Twin twin = twinOf(given, declared.getReturnType());
    if (twin != null) {
      conversions(twin).toJava(out, twin);
      given = twin.java();
    } else if (!given.isPrimitive()
        && given != String.class
        && isUntyped(declared.getGenericReturnType())) {
      inJavasForm(out, declared.getReturnType());
      given = Object.class;
    }
    Type result = Type.getReturnType(declared);
    Coercions.adapt(out, Type.getType(given), result);
    out.visitInsn(result.getOpcode(Opcodes.IRETURN));
    Coercions.translateFaults(out, start);
    out.visitMaxs(0, 0);
  }

  /**
   * The host cannot name the library's structs, so even as an {@code Object} it means their twins.
   */
  private static @Nullable Twin twinOf(Class<?> ofScript, Class<?> ofHost) {
    return ofScript != ofHost && ClassNames.isSupport(ofScript.getName())
        ? Twin.of(ofScript)
        : null;
  }

  private static boolean isUntyped(java.lang.reflect.Type type) {
    if (type instanceof ParameterizedType generic) {
      java.lang.reflect.Type[] arguments = generic.getActualTypeArguments();
      return isUntyped(generic.getRawType())
          && (isUntyped(arguments[0]) || isUntyped(arguments[arguments.length - 1]));
    }
    if (type instanceof WildcardType wildcard) {
      return isUntyped(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable<?> variable
        ? variable.getBounds()[0] == Object.class
        : UNTYPED.contains(type);
  }

  private void inJavasForm(MethodVisitor out, Class<?> result) {
    linked.put(JavaForms.class.getName(), JavaForms.class);
    linked.put(Allowance.class.getName(), Allowance.class);
    Type allowance = Type.getType(Allowance.class);
    Type object = Type.getType(Object.class);
    out.visitTypeInsn(Opcodes.NEW, allowance.getInternalName());
    out.visitInsn(Opcodes.DUP);
    for (Object limit :
        List.of(limits.steps(), limits.nanos(), limits.bytes(), limits.depth(), limits.chars())) {
      out.visitLdcInsn(limit);
    }
    out.visitMethodInsn(
        Opcodes.INVOKESPECIAL, allowance.getInternalName(), "<init>", "(JJJIJ)V", false);
    out.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(JavaForms.class),
        result == Iterable.class || result == Collection.class ? "ofSequenceResult" : "ofResult",
        Type.getMethodDescriptor(object, object, allowance),
        false);
  }

  private TwinConversions conversions(Twin twin) {
    linked.put(twin.java().getName(), twin.java());
    linked.put(twin.maker().getName(), twin.maker());
    if (twins == null) {
      twins = new TwinConversions(writer, owner);
    }
    return twins;
  }
}
