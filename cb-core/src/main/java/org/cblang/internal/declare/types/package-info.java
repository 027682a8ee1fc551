/** Gives each type its symbol, its supertypes and its constraints. */
@NullMarked
package org.cblang.internal.declare.types;

import org.jspecify.annotations.NullMarked;
