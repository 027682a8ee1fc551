package org.cblang.internal.emit;

import org.cblang.ir.IrProgram;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;

/** What the class files of a program without limits call its classes and members. */
public final class JavaNames {
  /** The static method that runs a class's static initializer, unless that has been done. */
  public static final String STATIC_INITIALIZER = StaticInitialization.ENSURE;

  private final IrProgram program;
  private final JvmTypes types;
  private final Linkage linkage;

  JavaNames(IrProgram program, JvmTypes types, Linkage linkage) {
    this.program = program;
    this.types = types;
    this.linkage = linkage;
  }

  /** Returns the program as it was emitted, with its large methods split. */
  public IrProgram program() {
    return program;
  }

  /** Returns the internal name, with slashes. */
  public String of(ClassSymbol type) {
    return types.name(type);
  }

  public String of(FieldSymbol field) {
    return linkage.name(field);
  }

  public String of(MethodSymbol method) {
    return linkage.slot(method).name();
  }

  public String descriptorOf(MethodSymbol method) {
    return linkage.slot(method).descriptor(false);
  }

  public String descriptorOf(Type type) {
    return types.descriptor(type);
  }

  /** Tells whether some class of the program inherits such a method from Java's classes. */
  public boolean isReserved(String name, String descriptor) {
    return linkage.isReserved(name + descriptor.substring(0, descriptor.indexOf(')')));
  }
}
