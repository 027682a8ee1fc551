/**
 * Lowers what the IR's structured jumps cannot say directly: patterns, switches, {@code goto} and
 * iterators.
 */
@NullMarked
package org.cblang.internal.lower.control;

import org.jspecify.annotations.NullMarked;
