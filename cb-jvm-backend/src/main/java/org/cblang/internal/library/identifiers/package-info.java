/** {@code Guid} and {@code Version}. */
@NullMarked
package org.cblang.internal.library.identifiers;

import org.jspecify.annotations.NullMarked;
