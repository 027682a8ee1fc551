package org.cblang.internal.audit;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads a copy of the project whose library tells {@link Work} of each call and each pass of a
 * loop.
 */
final class CountingLoader extends ClassLoader {
  private static final String INTERNAL = "org/cblang/internal/";
  private static final String BUDGET = INTERNAL + "runtime/Budget";
  private static final String WORK = INTERNAL + "audit/Work";

  /** All that a script can reach, but for the budget's own bookkeeping. */
  private static final Pattern COUNTED =
      Pattern.compile(
          INTERNAL
              + "(library|exception|runtime)/(?!Budget|Pace|ScriptExceptions|faults/(Faults|FaultCause|ScriptStack)).*");

  // The JDK's methods that take time by their operands' size. Those that copy show in the bytes.
  private static final Pattern TRAVERSING =
      Pattern.compile(
          "java/lang/String\\.(contains|isBlank|replace|codePointCount|matches)"
              + "|java/lang/StringBuilder\\.(insert|delete.*|replace|reverse)"
              + "|java/util/(Arrays|Collections)\\.(fill|sort|equals|mismatch|hashCode|reverse|shuffle)"
              + "|java/util/(Array)?List\\.(contains|indexOf|lastIndexOf|sort|hashCode)"
              + "|java/math/BigInteger\\.(hashCode|bitCount|mod.*|remainder|gcd)");

  private static final Pattern SEARCHING =
      Pattern.compile("java/lang/String(Builder)?\\.(indexOf|lastIndexOf)");

  private static final Pattern COMPARING =
      Pattern.compile(
          "java/.*\\.(equals|equalsIgnoreCase|contentEquals|compareTo.*|startsWith|endsWith|mismatch)");

  private final @Nullable Pattern uncharged;

  /**
   * {@code uncharged} matches the methods, as {@code Class.method}, whose charges are taken out.
   */
  CountingLoader(@Nullable Pattern uncharged) {
    super(CountingLoader.class.getClassLoader());
    this.uncharged = uncharged;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("org.cblang.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    String path = name.replace('.', '/');
    try (InputStream file = getResourceAsStream(path + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes =
          COUNTED.matcher(path).matches() ? counting(file.readAllBytes()) : file.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /** The checker reads the library's signatures from its class files. */
  @Override
  protected URL findResource(String name) {
    return getParent().getResource(name);
  }

  private byte[] counting(byte[] classFile) {
    ClassReader reader = new ClassReader(classFile);
    String simpleName = reader.getClassName().substring(reader.getClassName().lastIndexOf('/') + 1);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            MethodVisitor out = super.visitMethod(access, name, descriptor, signature, exceptions);
            return new Counting(
                out, uncharged != null && uncharged.matcher(simpleName + "." + name).matches());
          }
        },
        0);
    return writer.toByteArray();
  }

  private static final class Counting extends MethodVisitor {
    /** Past the locals of any method of the library. */
    private static final int FIRST_SPARE_SLOT = 64;

    private final boolean dropsCharges;
    private final Set<Label> passed = new HashSet<>();

    Counting(MethodVisitor out, boolean dropsCharges) {
      super(Opcodes.ASM9, out);
      this.dropsCharges = dropsCharges;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      tell("enterMethod", "()V");
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        tell("jumpBack", "()V");
      }
      super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean onInterface) {
      List<Type> operands = new ArrayList<>(List.of(Type.getArgumentTypes(descriptor)));
      if (opcode != Opcodes.INVOKESTATIC) {
        operands.add(0, Type.getObjectType(owner));
      }
      String called = owner + "." + name;
      if (dropsCharges
          && descriptor.endsWith("V")
          && (owner.equals(BUDGET) || owner.endsWith("Costs"))) {
        store(operands);
        return;
      }
      if (SEARCHING.matcher(called).matches()) {
        int[] slots = store(operands);
        load(operands, slots);
        super.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
        super.visitVarInsn(Opcodes.ALOAD, slots[0]);
        boolean forward = name.equals("indexOf");
        if (slots.length > 2) {
          super.visitVarInsn(Opcodes.ILOAD, slots[2]);
        } else {
          super.visitLdcInsn(forward ? 0 : Integer.MAX_VALUE);
        }
        super.visitLdcInsn(forward);
        tell("search", "(ILjava/lang/CharSequence;IZ)I");
        return;
      }
      if (called.equals("java/lang/System.arraycopy")) {
        super.visitInsn(Opcodes.DUP);
        tell("range", "(I)V");
      } else if (TRAVERSING.matcher(called).matches()
          && descriptor.matches("\\(\\[+(L.*?;|.)II.*")) {
        int[] slots = store(operands);
        super.visitVarInsn(Opcodes.ILOAD, slots[2]);
        super.visitVarInsn(Opcodes.ILOAD, slots[1]);
        super.visitInsn(Opcodes.ISUB);
        tell("range", "(I)V");
        load(operands, slots);
      } else if (TRAVERSING.matcher(called).matches() && isObject(operands, 0)) {
        int[] slots = store(operands);
        super.visitVarInsn(Opcodes.ALOAD, slots[0]);
        tell("traverse", "(Ljava/lang/Object;)V");
        load(operands, slots);
      } else if (COMPARING.matcher(called).matches()
          && isObject(operands, 0)
          && isObject(operands, 1)) {
        int[] slots = store(operands);
        super.visitVarInsn(Opcodes.ALOAD, slots[0]);
        super.visitVarInsn(Opcodes.ALOAD, slots[1]);
        tell("compare", "(Ljava/lang/Object;Ljava/lang/Object;)V");
        load(operands, slots);
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
    }

    private static boolean isObject(List<Type> operands, int index) {
      return index < operands.size() && operands.get(index).getSort() >= Type.ARRAY;
    }

    private int[] store(List<Type> operands) {
      int[] slots = new int[operands.size()];
      for (int i = slots.length - 1; i >= 0; i--) {
        slots[i] = FIRST_SPARE_SLOT + 2 * i;
        super.visitVarInsn(operands.get(i).getOpcode(Opcodes.ISTORE), slots[i]);
      }
      return slots;
    }

    private void load(List<Type> operands, int[] slots) {
      for (int i = 0; i < slots.length; i++) {
        super.visitVarInsn(operands.get(i).getOpcode(Opcodes.ILOAD), slots[i]);
      }
    }

    private void tell(String method, String descriptor) {
      super.visitMethodInsn(Opcodes.INVOKESTATIC, WORK, method, descriptor, false);
    }
  }
}
