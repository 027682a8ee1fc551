/** {@code Convert} and {@code BitConverter}, which turn values into other types, text and bytes. */
@NullMarked
package org.cblang.internal.library.convert;

import org.jspecify.annotations.NullMarked;
