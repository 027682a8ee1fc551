package org.cblang.internal.parse;

import org.cblang.symbol.BuiltinType;

/**
 * The value of a token that is a literal of type uint or ulong.
 *
 * @param bits the number, modulo 2 to the 64th
 * @param type its type
 */
public record Unsigned(long bits, BuiltinType type) {}
