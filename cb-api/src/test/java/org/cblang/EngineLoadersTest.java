package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.assertCollected;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** An engine's small scripts share class loaders, which no host may notice. */
class EngineLoadersTest {

  private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("cbplus");

  @Test
  void scriptsWithTheSameClassesKeepTheirOwnCode() throws ScriptException {
    List<CompiledScript> scripts = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      scripts.add(
          ((Compilable) engine).compile("class A { public static int F() => " + i + "; }\nA.F()"));
    }

    for (int i = 19; i >= 0; i--) {
      assertThat(scripts.get(i).eval()).isEqualTo(i);
    }
  }

  @Test
  void aFaultNamesItsOwnSource() throws ScriptException {
    engine.eval("string first = \"a\"; first.Length");

    assertThatThrownBy(
            () ->
                engine.eval(
                    "class A { public static int F(string second) => second.Length; }\nA.F(null)"))
        .hasMessage("NullReference: 'second' is null (at script:1)")
        .hasStackTraceContaining("at cb.script.A.F(script:1)");
  }

  @Test
  void fewShareALoaderAndNoneWithObjectsOrState() throws ScriptException {
    Set<ClassLoader> loaders = new HashSet<>();
    for (int i = 0; i < 16; i++) {
      loaders.add(loaderOf("new { N = " + i + " }"));
    }

    assertThat(loaders).hasSize(2);
    assertThat(loaderOf("class A { public static int[] Big = new int[9]; }\nnew { N = 1 }"))
        .isNotSameAs(loaderOf("new { N = 20 }"));
    assertThat(engine.eval("class Sale { public int N; }\nnew Sale()").getClass().getName())
        .isEqualTo("cb.script.Sale");
    assertThat(engine.eval("class Approved { }\nnew Approved()").getClass().getName())
        .isEqualTo("cb.script.Approved");
  }

  @Test
  void staticPropertiesAndEventsStartAfreshInEachEvaluation() throws ScriptException {
    String property = "class A { public static int N { get; set; } }\n++A.N";
    String event =
        "class A { static event Action E;"
            + " public static bool Add() { bool isFirst = E == null; E += () => { }; return isFirst; } }"
            + "\nA.Add()";

    for (int i = 0; i < 2; i++) {
      assertThat(engine.eval(property)).isEqualTo(1);
      assertThat(engine.eval(event)).isEqualTo(true);
    }
  }

  @Test
  void anObjectLeadsBackToItsOwnScript() throws Exception {
    Object first = engine.eval("new { A = 1 }");
    Object second = engine.eval("new { B = 2 }");

    assertThat(((Invocable) engine).invokeMethod(first, "ToString")).isEqualTo("{ A = 1 }");
    assertThat(((Invocable) engine).invokeMethod(second, "ToString")).isEqualTo("{ B = 2 }");
  }

  @Test
  void hostClassesOfOneNameStayApart() throws Exception {
    engine.put("parcel", parcelOf(3));
    assertThat(engine.eval("parcel.Weight() + 1")).isEqualTo(4);

    engine.put("parcel", parcelOf(5));

    assertThat(engine.eval("parcel.Weight() + 2")).isEqualTo(7);
  }

  @Test
  void theEngineDoesNotKeepASharedLoader() throws ScriptException {
    assertCollected(new WeakReference<>(loaderOf("new { N = 1 }")));
    assertThat(engine.eval("1 + 1")).isEqualTo(2);
  }

  private ClassLoader loaderOf(String text) throws ScriptException {
    return engine.eval(text).getClass().getClassLoader();
  }

  /** Makes a new class {@code shop.Parcel}, whose {@code weight()} is a constant. */
  private static Object parcelOf(int weight) throws ReflectiveOperationException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "shop/Parcel", null, "java/lang/Object", null);
    MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    MethodVisitor getter = writer.visitMethod(Opcodes.ACC_PUBLIC, "weight", "()I", null, null);
    getter.visitLdcInsn(weight);
    getter.visitInsn(Opcodes.IRETURN);
    getter.visitMaxs(0, 0);
    byte[] bytes = writer.toByteArray();
    return new ClassLoader() {
      Class<?> define() {
        return defineClass("shop.Parcel", bytes, 0, bytes.length);
      }
    }.define().getConstructor().newInstance();
  }
}
