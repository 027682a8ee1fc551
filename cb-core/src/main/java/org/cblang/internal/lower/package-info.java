/** Turns bound functions and the model's classes into IR. */
@NullMarked
package org.cblang.internal.lower;

import org.jspecify.annotations.NullMarked;
