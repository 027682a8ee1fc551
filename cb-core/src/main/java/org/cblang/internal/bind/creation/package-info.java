/** Binds the expressions that make a value: objects, arrays, collections and tuples. */
@NullMarked
package org.cblang.internal.bind.creation;

import org.jspecify.annotations.NullMarked;
