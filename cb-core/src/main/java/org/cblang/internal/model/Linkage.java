package org.cblang.internal.model;

import org.cblang.symbol.MethodSymbol;

/**
 * How the IR calls a library's or host's method.
 *
 * @param symbol the method, whose erased parameters start with the run-time types that it takes. If
 *     it is static but plays an instance method, the receiver follows those.
 * @param isHost false for the library's
 * @param takesOwnerType whether the first argument is the run-time type of the constructed owner
 * @param takesTypeArguments whether those of the method's own type arguments come next
 */
public record Linkage(
    MethodSymbol symbol, boolean isHost, boolean takesOwnerType, boolean takesTypeArguments) {}
