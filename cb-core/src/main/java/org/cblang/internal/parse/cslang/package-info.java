/** CSlang's lexer and parser. */
@NullMarked
package org.cblang.internal.parse.cslang;

import org.jspecify.annotations.NullMarked;
