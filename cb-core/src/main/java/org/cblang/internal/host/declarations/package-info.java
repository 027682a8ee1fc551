/** Reads what the library's class files declare, as text that names no symbol yet. */
@NullMarked
package org.cblang.internal.host.declarations;

import org.jspecify.annotations.NullMarked;
