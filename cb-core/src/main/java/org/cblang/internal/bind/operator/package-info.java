/** Binds operators, assignments and casts. */
@NullMarked
package org.cblang.internal.bind.operator;

import org.jspecify.annotations.NullMarked;
