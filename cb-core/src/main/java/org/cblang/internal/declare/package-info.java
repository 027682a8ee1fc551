/** Declares a program's types and members, so that any code can name any of them. */
@NullMarked
package org.cblang.internal.declare;

import org.jspecify.annotations.NullMarked;
