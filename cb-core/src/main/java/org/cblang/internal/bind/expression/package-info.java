/** Binds expressions, a class for each family. */
@NullMarked
package org.cblang.internal.bind.expression;

import org.jspecify.annotations.NullMarked;
