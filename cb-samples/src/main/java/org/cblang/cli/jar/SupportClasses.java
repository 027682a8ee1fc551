package org.cblang.cli.jar;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.io.Resources;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.fault.CbFault;
import org.cblang.internal.library.host.Twins;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the run-time classes that a program reaches. The static methods that nothing calls are left
 * out, or else {@code Math.Max} would bring along all that {@code Math} can do.
 */
final class SupportClasses extends Remapper {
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

  /** It finds {@link Twins} by name, to format or compare a Java date or number. */
  private static final String TWIN_FINDER = "org/cblang/internal/library/core/HostTwin$Loaded";

  private final Set<String> named = new HashSet<>();
  private final Deque<String> unread = new ArrayDeque<>();
  private final List<ClassNode> read = new ArrayList<>();

  /** By name and descriptor alone, since a method may be reached through a subclass. */
  private final Set<String> called = new HashSet<>();

  private final ListMultimap<String, MethodNode> uncalled = ArrayListMultimap.create();
  private final Deque<MethodNode> newlyCalled = new ArrayDeque<>();

  private SupportClasses() {
    super(Opcodes.ASM9);
  }

  /** Returns the class files by their internal names. */
  static Map<String, byte[]> reachedFrom(List<byte[]> program) throws IOException {
    SupportClasses reach = new SupportClasses();
    FOR_HOSTS.forEach(reach::map);
    boolean takesJavaValues = false;
    for (byte[] classFile : program) {
      ClassNode node = parse(new ClassReader(classFile));
      node.accept(reach.listener());
      takesJavaValues |= node.methods.stream().anyMatch(SupportClasses::takesJavaValues);
    }
    reach.follow();
    if (takesJavaValues && reach.named.contains(TWIN_FINDER)) {
      reach.map(Type.getInternalName(Twins.class));
      reach.follow();
    }
    Map<String, byte[]> reached = new HashMap<>();
    for (ClassNode node : reach.read) {
      node.methods.removeIf(method -> !reach.stays(node, method));
      ClassWriter writer = new ClassWriter(0);
      node.accept(writer);
      reached.put(node.name, writer.toByteArray());
    }
    return reached;
  }

  private static boolean takesJavaValues(MethodNode method) {
    String parameters = method.desc.substring(0, method.desc.indexOf(')'));
    return (method.access & Opcodes.ACC_PUBLIC) != 0
        && !method.name.equals("equals")
        && !parameters.contains("Lorg/cblang/internal/runtime/")
        && parameters.replace("Ljava/lang/String;", "").contains("Ljava/");
  }

  private void follow() throws IOException {
    while (!unread.isEmpty() || !newlyCalled.isEmpty()) {
      if (unread.isEmpty()) {
        ClassVisitor listener = listener();
        listener.visit(Opcodes.V17, 0, "AnyOwner", null, null, null);
        newlyCalled.remove().accept(listener);
      } else {
        read(unread.remove());
      }
    }
  }

  private void read(String className) throws IOException {
    URL classFile = Resources.getResource(CbFault.class, "/" + className + ".class");
    ClassNode node = parse(new ClassReader(Resources.toByteArray(classFile)));
    read.add(node);
    List<MethodNode> methods = node.methods;
    for (MethodNode method : methods) {
      if (stays(node, method)) {
        newlyCalled.add(method);
      } else {
        uncalled.put(method.name + method.desc, method);
      }
    }
    node.methods = List.of();
    node.accept(listener());
    node.methods = methods;
  }

  private boolean stays(ClassNode owner, MethodNode method) {
    return owner.name.startsWith(PACKAGES.get(0))
        || (method.access & Opcodes.ACC_STATIC) == 0
        || IMPLICITLY_CALLED.contains(method.name)
        || called.contains(method.name + method.desc);
  }

  private static ClassNode parse(ClassReader reader) {
    ClassNode node = new ClassNode();
    reader.accept(node, 0);
    return node;
  }

  @Override
  public String map(String name) {
    if (PACKAGES.stream().anyMatch(name::startsWith) && named.add(name)) {
      unread.add(name);
    }
    return name;
  }

  @Override
  public String mapMethodName(String owner, String name, String descriptor) {
    if (called.add(name + descriptor)) {
      newlyCalled.addAll(uncalled.get(name + descriptor));
    }
    return name;
  }

  /** Returns a visitor that tells this of every name that it is shown. */
  private ClassVisitor listener() {
    return new ClassRemapper(Opcodes.ASM9, new ClassNode(), this) {
      // Listing a nested class is no use of it.
      @Override
      public void visitNestMember(String member) {}

      @Override
      public void visitInnerClass(
          String name, @Nullable String outer, @Nullable String simpleName, int access) {}
    };
  }
}
