/** Records the values of a script's expressions while a host asks why it gave its answer. */
@NullMarked
package org.cblang.internal.library.explain;

import org.jspecify.annotations.NullMarked;
