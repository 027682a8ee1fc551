/** The members that every object, enum, nullable value and {@code Type} has. */
@NullMarked
package org.cblang.internal.library.objects;

import org.jspecify.annotations.NullMarked;
