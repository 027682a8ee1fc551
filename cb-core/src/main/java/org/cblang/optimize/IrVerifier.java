package org.cblang.optimize;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.types.ScriptClass;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;

/**
 * Checks that a program keeps the rules of {@link org.cblang.ir}, on which every backend relies:
 * operands fit their places, locals are in scope, jumps have targets, and the members that it uses
 * exist. Thread-safe.
 */
public final class IrVerifier {
  private IrVerifier() {}

  /**
   * Returns each violation as {@code file:line:column: what is wrong}; none if the program is
   * valid. The wording may change between releases.
   */
  public static List<String> verify(IrProgram program) {
    Violations violations = new Violations();
    Set<MemberSymbol> members = declaredMembers(program, violations);
    Set<ClassSymbol> earlier = new HashSet<>();
    for (IrClass type : program.classes()) {
      List<ClassType> supertypes = new ArrayList<>(type.symbol().interfaces());
      if (type.symbol().superclass() != null) {
        supertypes.add(type.symbol().superclass());
      }
      for (ClassType supertype : supertypes) {
        if (supertype.symbol().javaClass() == null
            && !ScriptClass.isShared(supertype)
            && !earlier.contains(supertype.symbol())) {
          violations.add(
              type, "the supertype " + supertype + " does not come before " + type.symbol().name());
        }
      }
      if (!earlier.add(type.symbol())) {
        violations.add(type, type.symbol().name() + " is declared twice");
      }
      for (IrMethod method : type.methods()) {
        new MethodVerifier(type.symbol(), method, members, violations).verify();
      }
      if (type.staticInitializer() != null) {
        new MethodVerifier(type.symbol(), type.staticInitializer(), members, violations).verify();
      }
    }
    MethodSymbol entry = program.entryPoint();
    if (entry != null && !(entry.isStatic() && members.contains(entry))) {
      violations.add("the entry point " + entry + " is not a static method of the program");
    }
    return violations.toList();
  }

  private static Set<MemberSymbol> declaredMembers(IrProgram program, Violations violations) {
    Set<MemberSymbol> members = new HashSet<>();
    for (IrClass type : program.classes()) {
      members.addAll(type.fields());
      for (IrMethod method : type.methods()) {
        if (!members.add(method.symbol())) {
          violations.add(method, method.symbol() + " is declared twice");
        }
      }
    }
    return members;
  }
}
