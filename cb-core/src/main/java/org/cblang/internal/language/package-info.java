/** What the parser and the checker know of a dialect. */
@NullMarked
package org.cblang.internal.language;

import org.jspecify.annotations.NullMarked;
