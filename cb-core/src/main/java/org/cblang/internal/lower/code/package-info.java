/** Lowers the statements and expressions of one function. */
@NullMarked
package org.cblang.internal.lower.code;

import org.jspecify.annotations.NullMarked;
