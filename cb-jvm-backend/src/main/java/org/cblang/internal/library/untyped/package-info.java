/** The collections of {@code System.Collections}, which are not generic. */
@NullMarked
package org.cblang.internal.library.untyped;

import org.jspecify.annotations.NullMarked;
