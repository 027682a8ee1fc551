/** What the lexers and parsers of all languages share: tokens, cursors, limits and recovery. */
@NullMarked
package org.cblang.internal.parse;

import org.jspecify.annotations.NullMarked;
