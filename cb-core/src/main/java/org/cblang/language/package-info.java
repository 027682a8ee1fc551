/**
 * The switches from which a dialect is made: the syntax it has, and where its meaning departs from
 * C#'s.
 */
@NullMarked
package org.cblang.language;

import org.jspecify.annotations.NullMarked;
