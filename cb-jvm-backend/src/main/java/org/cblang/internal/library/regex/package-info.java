/** {@code System.Text.RegularExpressions}, as scripts see it. */
@NullMarked
package org.cblang.internal.library.regex;

import org.jspecify.annotations.NullMarked;
