/** The small classes of {@code System} that belong to no larger area. */
@NullMarked
package org.cblang.internal.library.utilities;

import org.jspecify.annotations.NullMarked;
