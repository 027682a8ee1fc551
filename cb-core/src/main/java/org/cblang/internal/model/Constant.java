package org.cblang.internal.model;

import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A value known when compiling.
 *
 * @param value a Boolean, Character, Float, Double or String; a Long for the bits of a long or
 *     ulong, and an Integer for those of any other integral type (a Byte or Short for Java's); a
 *     BigDecimal for a decimal; that of the underlying type for an enum; or null for the default of
 *     any other type
 */
public record Constant(Type type, @Nullable Object value) {}
