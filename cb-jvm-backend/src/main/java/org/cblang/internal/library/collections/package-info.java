/** The generic collections. */
@NullMarked
package org.cblang.internal.library.collections;

import org.jspecify.annotations.NullMarked;
