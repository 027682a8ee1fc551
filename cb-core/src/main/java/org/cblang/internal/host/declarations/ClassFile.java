package org.cblang.internal.host.declarations;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The members of a library class with their {@code @Signature} annotations (JVM specification,
 * chapter 4). On a new JVM, both reflecting on annotations and loading a general reader of class
 * files take longer than compiling a small script.
 */
public final class ClassFile {
  /**
   * A field or a method.
   *
   * @param signatures its C# declarations; none if its Java signature says it all
   */
  public record Member(int flags, String name, String descriptor, List<String> signatures) {
    public boolean isField() {
      return descriptor.charAt(0) != '(';
    }
  }

  private static final int POOL_COUNT_OFFSET = 8;

  private final byte[] bytes;
  private final int[] constants;
  private final List<Member> members = new ArrayList<>();
  private final List<String> signatures;
  private @Nullable String erasure;
  private int at = POOL_COUNT_OFFSET;

  private ClassFile(byte[] bytes) {
    this.bytes = bytes;
    constants = new int[u2()];
    skipConstants();
    skip(6); // The flags, this class and its parent.
    skip(2 * u2());
    readMembers();
    readMembers();
    signatures = readAttributes();
  }

  public static ClassFile of(Class<?> javaClass) {
    String path = javaClass.getName().replace('.', '/') + ".class";
    try (InputStream in = javaClass.getModule().getResourceAsStream(path)) {
      return new ClassFile(Objects.requireNonNull(in, path).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the fields, then the methods, in the order of the source. */
  public List<Member> members() {
    return members;
  }

  /** Returns the class's own declaration; null if it has none. */
  public @Nullable String signature() {
    return signatures.isEmpty() ? null : signatures.get(0);
  }

  /** Returns the binary name of an adapted type's erasure; null for any other class. */
  public @Nullable String erasure() {
    return erasure == null ? null : erasure.substring(1, erasure.length() - 1).replace('/', '.');
  }

  private void skipConstants() {
    for (int i = 1; i < constants.length; i++) {
      int tag = bytes[at++];
      constants[i] = at;
      skip(
          switch (tag) {
            case 1 -> u2();
            case 7, 8, 16, 19, 20 -> 2;
            case 15 -> 3;
            case 5, 6 -> 8;
            default -> 4;
          });
      // A long or a double takes two entries.
      i += tag == 5 || tag == 6 ? 1 : 0;
    }
  }

  private void readMembers() {
    for (int left = u2(); left > 0; left--) {
      members.add(new Member(u2(), text(), text(), readAttributes()));
    }
  }

  private List<String> readAttributes() {
    List<String> found = List.of();
    for (int left = u2(); left > 0; left--) {
      String name = text();
      int length = (u2() << Short.SIZE) | u2();
      int end = at + length;
      if (name.equals("RuntimeVisibleAnnotations")) {
        found = new ArrayList<>(1);
        for (int count = u2(); count > 0; count--) {
          readAnnotation(found);
        }
      }
      at = end;
    }
    return found;
  }

  private void readAnnotation(List<String> found) {
    boolean isSignature = text().contains("/Signature");
    for (int left = u2(); left > 0; left--) {
      skip(2); // A signature has one text and one class, so the elements' names do not matter.
      readValue(isSignature ? found : new ArrayList<>());
    }
  }

  private void readValue(List<String> found) {
    switch (bytes[at++]) {
      case 's' -> found.add(text());
      case 'c' -> erasure = text();
      case '@' -> readAnnotation(found);
      case '[' -> {
        for (int left = u2(); left > 0; left--) {
          readValue(found);
        }
      }
      case 'e' -> skip(4);
      default -> skip(2);
    }
  }

  private String text() {
    int start = constants[u2()];
    return new String(bytes, start + 2, u2At(start), StandardCharsets.UTF_8);
  }

  private int u2() {
    at += 2;
    return u2At(at - 2);
  }

  private int u2At(int offset) {
    return ((bytes[offset] & 0xFF) << Byte.SIZE) | (bytes[offset + 1] & 0xFF);
  }

  private void skip(int count) {
    at += count;
  }
}
