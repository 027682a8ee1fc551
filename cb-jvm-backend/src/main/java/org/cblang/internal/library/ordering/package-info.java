/** Comparers, sorting and binary search. */
@NullMarked
package org.cblang.internal.library.ordering;

import org.jspecify.annotations.NullMarked;
