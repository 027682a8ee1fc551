/** What the checker, the optimizer and the backend all need to know about types and constants. */
@NullMarked
package org.cblang.internal.types;

import org.jspecify.annotations.NullMarked;
