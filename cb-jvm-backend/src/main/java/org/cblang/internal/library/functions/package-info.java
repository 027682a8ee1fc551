/** The delegate types. Their classes only name them, and no object is ever of one. */
@NullMarked
package org.cblang.internal.library.functions;

import org.jspecify.annotations.NullMarked;
