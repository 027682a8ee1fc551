/** A script's own input and output. */
@NullMarked
package org.cblang.internal.library.console;

import org.jspecify.annotations.NullMarked;
