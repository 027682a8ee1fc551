/** Equality, order and text for any value, and the interfaces through which a type has its own. */
@NullMarked
package org.cblang.internal.library.core;

import org.jspecify.annotations.NullMarked;
