/** The numeric types, {@code Math} and {@code Random}. */
@NullMarked
package org.cblang.internal.library.numbers;

import org.jspecify.annotations.NullMarked;
