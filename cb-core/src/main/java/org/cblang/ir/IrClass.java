package org.cblang.ir;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.FieldSymbol;
import org.jspecify.annotations.Nullable;

/**
 * A class or interface. Nested classes stand beside their outer ones; access was checked before the
 * IR, so any code may use any member.
 *
 * @param span its place in the source
 * @param symbol its name and supertypes
 * @param fields its fields, which start as zero, false or null (constants are folded away)
 * @param methods its methods, accessors and constructors
 * @param implementations what each method of the interfaces that it lists runs
 * @param staticInitializer runs once, before the first use of one of its static fields, static
 *     methods or constructors (uses on the same thread while it runs do not wait for it)
 */
public record IrClass(
    Span span,
    ClassSymbol symbol,
    List<FieldSymbol> fields,
    List<IrMethod> methods,
    List<IrImplementation> implementations,
    @Nullable IrMethod staticInitializer)
    implements IrNode {
  /** Copies the collections. */
  public IrClass {
    fields = List.copyOf(fields);
    methods = List.copyOf(methods);
    implementations = List.copyOf(implementations);
  }

  /** Returns this class with other methods. */
  public IrClass withMethods(List<IrMethod> methods) {
    return new IrClass(span, symbol, fields, methods, implementations, staticInitializer);
  }

  /** Returns this class with other fields. */
  public IrClass withFields(List<FieldSymbol> fields) {
    return new IrClass(span, symbol, fields, methods, implementations, staticInitializer);
  }

  /** Returns this class with another static initializer, or none. */
  public IrClass withStaticInitializer(@Nullable IrMethod staticInitializer) {
    return new IrClass(span, symbol, fields, methods, implementations, staticInitializer);
  }

  /** Returns a copy with another {@link #symbol}. */
  public IrClass withSymbol(ClassSymbol symbol) {
    return new IrClass(span, symbol, fields, methods, implementations, staticInitializer);
  }

  /** Returns a copy with another {@link #implementations}. */
  public IrClass withImplementations(List<IrImplementation> implementations) {
    return new IrClass(span, symbol, fields, methods, implementations, staticInitializer);
  }
}
