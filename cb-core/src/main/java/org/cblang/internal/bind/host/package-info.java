/**
 * Binds the operators, members and type tests that a host's values and {@code dynamic} have beyond
 * C#'s rules.
 */
@NullMarked
package org.cblang.internal.bind.host;

import org.jspecify.annotations.NullMarked;
