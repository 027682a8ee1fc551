/** Writes and reads numbers as the invariant culture does. */
@NullMarked
package org.cblang.internal.library.formats;

import org.jspecify.annotations.NullMarked;
