/** The numeric types, {@code Math} and {@code Convert}. */
@NullMarked
package org.cblang.internal.library.numbers;

import org.jspecify.annotations.NullMarked;
