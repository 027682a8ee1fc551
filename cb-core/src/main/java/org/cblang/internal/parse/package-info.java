/**
 * The hand-written lexers and parsers: one for the C# family, gated by a dialect's features, and
 * one each for C Flat and CSlang. They share their tokens, cursor, nesting guard and recovery.
 */
@NullMarked
package org.cblang.internal.parse;

import org.jspecify.annotations.NullMarked;
