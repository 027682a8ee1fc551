/** Compiles a pattern's tree to instructions, and runs them by backtracking. */
@NullMarked
package org.cblang.internal.library.regex.engine;

import org.jspecify.annotations.NullMarked;
