package org.cblang.internal.editor.names;

import org.cblang.internal.bind.Binder;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.symbol.GlobalSymbol;
import org.jspecify.annotations.Nullable;

/** Knows the methods that belong to no class, as far as a script's author can tell. */
public record Functions(@Nullable ProgramClass holder, Environment environment) {
  public static Functions of(Binder binder) {
    return new Functions(binder.compilation.declarations().functions(), binder.environment());
  }

  boolean contains(String name, MethodInfo method) {
    GlobalSymbol global = environment.global(name);
    return method.kind() == MethodInfo.Kind.LOCAL_FUNCTION
        || method.kind() == MethodInfo.Kind.DELEGATE_INVOKE
        || (holder != null && holder.equals(ClassInfo.of(method.owner())))
        || environment.functions(name).contains(method)
        || (global != null && environment.callable(global) == method);
  }
}
