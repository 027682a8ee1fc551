/**
 * Makes half-typed text parse, and finds the keywords that fit it, by asking the dialect's own
 * parser.
 */
@NullMarked
package org.cblang.internal.editor.text;

import org.jspecify.annotations.NullMarked;
