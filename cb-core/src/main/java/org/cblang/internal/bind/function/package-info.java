/** Binds the expressions that hold functions: lambdas, and queries. */
@NullMarked
package org.cblang.internal.bind.function;

import org.jspecify.annotations.NullMarked;
