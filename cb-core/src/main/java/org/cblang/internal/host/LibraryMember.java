package org.cblang.internal.host;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.Map;
import org.cblang.internal.host.declarations.ClassFile;
import org.cblang.internal.host.declarations.DeclarationReader;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * One declaration of a Java member of the library, before any of its types is resolved.
 *
 * @param signature null if the Java signature says it all
 * @param takesReceiver whether, with no signature, a static method stands for an instance member
 * @param variables what the type variables of {@code holder} stand for
 */
record LibraryMember(
    Class<?> holder,
    ClassFile.Member java,
    @Nullable String signature,
    boolean takesReceiver,
    Map<java.lang.reflect.Type, Type> variables) {

  static final String GET = "get_";
  static final String SET = "set_";

  /** Returns the name that scripts find it under. */
  String name() {
    if (signature != null) {
      return DeclarationReader.memberName(signature);
    }
    String name = java.name();
    if (isAccessor()) {
      name = name.substring(GET.length());
      return name.equals("Item") ? PropertyInfo.INDEXER : name;
    }
    if (name.equals("<init>")) {
      return MethodInfo.CONSTRUCTOR;
    }
    // Java has no '@' in its names.
    return name.startsWith("$") ? "@" + name.substring(1) : name;
  }

  boolean isAccessor() {
    return java.name().startsWith(GET) || java.name().startsWith(SET);
  }

  Field field() {
    try {
      return holder.getDeclaredField(java.name());
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(e);
    }
  }

  Executable executable(Library library) {
    return library.loader().executable(holder, java);
  }
}
