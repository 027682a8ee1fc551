/** C Flat's lexer and parser. */
@NullMarked
package org.cblang.internal.parse.cflat;

import org.jspecify.annotations.NullMarked;
