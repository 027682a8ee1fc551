/** What only one of the small dialects has. */
@NullMarked
package org.cblang.internal.library.dialects;

import org.jspecify.annotations.NullMarked;
