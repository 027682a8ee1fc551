package org.cblang.cli;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Moves a jar's copy of the run-time library out of our own packages. Its internals change between
 * releases, and a jar must keep working beside any later {@code cb-api}.
 */
final class Relocation {
  private static final String FROM = "org/cblang/internal/";
  private static final String TO = "cb/support/";

  private static final Remapper REMAPPER =
      new Remapper(Opcodes.ASM9) {
        @Override
        public String map(String internalName) {
          return ofPath(internalName);
        }
      };

  private Relocation() {}

  static String ofPath(String path) {
    return path.startsWith(FROM) ? TO + path.substring(FROM.length()) : path;
  }

  static byte[] ofClass(byte[] classFile) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(classFile).accept(new ClassRemapper(writer, REMAPPER), 0);
    return writer.toByteArray();
  }
}
