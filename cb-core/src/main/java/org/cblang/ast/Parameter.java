package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A parameter of a method or constructor.
 *
 * @param span its place in the source
 * @param type its type
 * @param name its name
 */
public record Parameter(Span span, TypeName type, Identifier name) implements Node {}
