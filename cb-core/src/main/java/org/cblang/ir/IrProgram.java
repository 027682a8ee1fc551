package org.cblang.ir;

import java.util.List;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;

/**
 * A whole program.
 *
 * @param classes its classes, each after its supertypes
 * @param entryPoint the static method that running it calls, which may take the arguments as a
 *     {@code string[]} and may have a result; null for a library
 * @param functions the class that holds what the source has outside any class; null if nothing is
 */
public record IrProgram(
    List<IrClass> classes, @Nullable MethodSymbol entryPoint, @Nullable ClassSymbol functions) {
  /** Copies the list. */
  public IrProgram {
    classes = List.copyOf(classes);
  }

  /** Returns this program with other classes. */
  public IrProgram withClasses(List<IrClass> classes) {
    return new IrProgram(classes, entryPoint, functions);
  }

  /** Returns a copy with another {@link #entryPoint}. */
  public IrProgram withEntryPoint(@Nullable MethodSymbol entryPoint) {
    return new IrProgram(classes, entryPoint, functions);
  }

  /** Returns a copy with another {@link #functions}. */
  public IrProgram withFunctions(@Nullable ClassSymbol functions) {
    return new IrProgram(classes, entryPoint, functions);
  }
}
