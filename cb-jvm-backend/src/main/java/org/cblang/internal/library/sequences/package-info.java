/**
 * .NET's collection interfaces, and the views through which arrays, strings and the host's
 * collections have them.
 */
@NullMarked
package org.cblang.internal.library.sequences;

import org.jspecify.annotations.NullMarked;
