/** Encodings, normal forms and the properties of characters. */
@NullMarked
package org.cblang.internal.library.unicode;

import org.jspecify.annotations.NullMarked;
