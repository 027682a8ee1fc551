/** Tuples, as structs and as classes. */
@NullMarked
package org.cblang.internal.library.tuples;

import org.jspecify.annotations.NullMarked;
