package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code using System.Text;}
 *
 * @param span its place in the source
 * @param namespace the dotted name
 */
public record UsingDirective(Span span, String namespace) implements Node {}
