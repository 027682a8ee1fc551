/** Reads dates, times and spans from text. */
@NullMarked
package org.cblang.internal.library.time.parsing;

import org.jspecify.annotations.NullMarked;
