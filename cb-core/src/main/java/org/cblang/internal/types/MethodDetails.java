package org.cblang.internal.types;

import java.util.List;

/**
 * What a host that calls a method by name must know of it, and the IR does not tell.
 *
 * @param hasUnsignedResult whether its {@code int} or {@code long} holds a {@code uint} or a {@code
 *     ulong}
 * @param defaults the values of its last parameters, as far as they are optional and constant
 */
public record MethodDetails(boolean hasUnsignedResult, List<?> defaults) {
  public static final MethodDetails NONE = new MethodDetails(false, List.of());
}
