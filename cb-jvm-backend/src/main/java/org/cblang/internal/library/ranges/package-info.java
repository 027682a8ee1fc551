/** {@code Index} and {@code Range}, which {@code ^1} and {@code a..b} make. */
@NullMarked
package org.cblang.internal.library.ranges;

import org.jspecify.annotations.NullMarked;
