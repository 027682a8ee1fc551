package org.cblang.ir;

import org.cblang.symbol.MethodSymbol;

/**
 * Says what a call of an interface's method runs. The call is virtual, so an override of the
 * implementation takes over. A host's interface may differ from the implementation in boxes, erased
 * types, bytes and shorts; the backend converts those.
 *
 * @param declared a method of an interface, or one that a class of the library lets scripts
 *     override
 * @param implementation an instance method that the class declares or inherits
 */
public record IrImplementation(MethodSymbol declared, MethodSymbol implementation) {

  /** Returns a copy with another {@link #declared}. */
  public IrImplementation withDeclared(MethodSymbol declared) {
    return new IrImplementation(declared, implementation);
  }

  /** Returns a copy with another {@link #implementation}. */
  public IrImplementation withImplementation(MethodSymbol implementation) {
    return new IrImplementation(declared, implementation);
  }
}
