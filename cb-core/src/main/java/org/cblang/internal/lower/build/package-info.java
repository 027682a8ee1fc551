/** Shorthands for building IR: expressions, statements and classes. */
@NullMarked
package org.cblang.internal.lower.build;

import org.jspecify.annotations.NullMarked;
