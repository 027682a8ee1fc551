/** {@code System.Array}: the members of arrays of every element type and rank. */
@NullMarked
package org.cblang.internal.library.arrays;

import org.jspecify.annotations.NullMarked;
