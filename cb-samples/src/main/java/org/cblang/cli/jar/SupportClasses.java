package org.cblang.cli.jar;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.fault.CbFault;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Finds the run-time classes that a program reaches. The static methods that nothing calls are left
 * out, or else {@code Math.Max} would bring along all that {@code Math} can do.
 */
final class SupportClasses {
  // These packages depend only on each other and the JDK.
  private static final List<String> PACKAGES =
      List.of(
          "org/cblang/fault/",
          "org/cblang/internal/exception/",
          "org/cblang/internal/library/",
          "org/cblang/internal/runtime/",
          "org/cblang/internal/signature/");

  /** A host catches these, whether or not the program's code mentions them. */
  private static final List<String> FOR_HOSTS =
      List.of("org/cblang/fault/CbFault", "org/cblang/fault/LimitExceededException");

  /** The JVM calls these, or run-time types do by reflection. */
  private static final Set<String> IMPLICITLY_CALLED =
      Set.of("<clinit>", "values", "adapts", "defaultValue", "of");

  private final Set<String> classes = new HashSet<>(FOR_HOSTS);
  private final Set<String> methods = new HashSet<>();

  private SupportClasses() {}

  /** Returns the class files by their internal names. */
  static Map<String, byte[]> reachedFrom(List<byte[]> program) throws IOException {
    SupportClasses reach = new SupportClasses();
    program.forEach(reach::note);
    Map<String, byte[]> reached = new HashMap<>();
    for (int known = 0; known < reach.size(); ) {
      known = reach.size();
      for (String name : List.copyOf(reach.classes)) {
        reached.put(name, reach.trim(name));
        reach.note(Objects.requireNonNull(reached.get(name)));
      }
    }
    return reached;
  }

  private int size() {
    return classes.size() + methods.size();
  }

  private byte[] trim(String className) throws IOException {
    boolean isApi = className.startsWith(PACKAGES.get(0));
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor filter =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access,
              String name,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            boolean stays =
                isApi
                    || (access & Opcodes.ACC_STATIC) == 0
                    || IMPLICITLY_CALLED.contains(name)
                    || methods.contains(name + descriptor);
            return stays
                ? super.visitMethod(access, name, descriptor, signature, exceptions)
                : null;
          }
        };
    try (InputStream in = CbFault.class.getResourceAsStream("/" + className + ".class")) {
      new ClassReader(Objects.requireNonNull(in, className)).accept(filter, 0);
    }
    return writer.toByteArray();
  }

  private void note(byte[] classFile) {
    Remapper listener =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            if (PACKAGES.stream().anyMatch(name::startsWith)) {
              classes.add(name);
            }
            return name;
          }

          // A method may be reached through a subclass, so its owner is not noted.
          @Override
          public String mapMethodName(String owner, String name, String descriptor) {
            methods.add(name + descriptor);
            return name;
          }
        };
    ClassVisitor uses =
        new ClassRemapper(Opcodes.ASM9, new ClassWriter(0), listener) {
          // Listing a nested class is no use of it.
          @Override
          public void visitNestMember(String member) {}

          @Override
          public void visitInnerClass(
              String name, @Nullable String outer, @Nullable String simpleName, int access) {}
        };
    new ClassReader(classFile).accept(uses, 0);
  }
}
