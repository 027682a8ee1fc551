/** Strings and characters. */
@NullMarked
package org.cblang.internal.library.text;

import org.jspecify.annotations.NullMarked;
