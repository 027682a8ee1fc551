/** The collections of {@code System.Collections}, which are not generic, and their interfaces. */
@NullMarked
package org.cblang.internal.library.untyped;

import org.jspecify.annotations.NullMarked;
