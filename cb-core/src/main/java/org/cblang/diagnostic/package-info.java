/** Errors and warnings as values, and their rendering. */
@NullMarked
package org.cblang.diagnostic;

import org.jspecify.annotations.NullMarked;
