/**
 * Types, and the symbols that names resolve to. All are immutable and thread-safe. Symbols are
 * compared by identity, types by value.
 */
@NullMarked
package org.cblang.symbol;

import org.jspecify.annotations.NullMarked;
