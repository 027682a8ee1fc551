package org.cblang.cli.jar;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.List;
import org.cblang.internal.runtime.names.ClassNames;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Gives what a jar has beside the declared classes names that no other jar has. Its copy of the
 * run-time library is of one release, and trimmed to one program; on a class path that it shares,
 * the first copy of a name would serve all.
 */
final class Relocation extends Remapper {
  static final String LAUNCHER = "cb/script/$Launcher";

  private static final String INTERNAL = "org/cblang/internal/";
  private static final String GENERATED = "cb/script/$";

  private final String tag;

  /**
   * Takes the paths of the program's class files. The names of the declared ones make the tag, so
   * it outlasts changes to their members, and jars that share it could not stand together anyway.
   */
  Relocation(List<String> paths) {
    super(Opcodes.ASM9);
    List<String> declared = paths.stream().filter(p -> !p.startsWith(GENERATED)).sorted().toList();
    tag = Hashing.murmur3_32_fixed().hashString(String.join(" ", declared), UTF_8).toString();
  }

  @Override
  public String map(String name) {
    if (name.startsWith(INTERNAL)) {
      return (ClassNames.JAR_PACKAGE + tag).replace('.', '/')
          + name.substring(INTERNAL.length() - 1);
    }
    return name.startsWith(GENERATED) && !name.equals(LAUNCHER)
        ? name + ClassNames.NUMBER_MARK + tag
        : name;
  }

  byte[] move(byte[] classFile) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(classFile).accept(new ClassRemapper(writer, this), 0);
    return writer.toByteArray();
  }
}
