/** The operators of {@code Enumerable} that give a lazy sequence. */
@NullMarked
package org.cblang.internal.library.queries;

import org.jspecify.annotations.NullMarked;
