/**
 * The bound tree: the source's statements and expressions with every name resolved, every type as
 * C# sees it and every conversion explicit. It is data, and knows no dialect. Long runs of
 * operators stay shallow.
 */
@NullMarked
package org.cblang.internal.bound;

import org.jspecify.annotations.NullMarked;
