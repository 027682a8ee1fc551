/** Binds patterns (standard, chapter 11), and the {@code is} and {@code switch} that use them. */
@NullMarked
package org.cblang.internal.bind.pattern;

import org.jspecify.annotations.NullMarked;
