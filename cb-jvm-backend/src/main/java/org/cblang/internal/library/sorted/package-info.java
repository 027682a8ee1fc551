/** The collections that keep their items in order. */
@NullMarked
package org.cblang.internal.library.sorted;

import org.jspecify.annotations.NullMarked;
