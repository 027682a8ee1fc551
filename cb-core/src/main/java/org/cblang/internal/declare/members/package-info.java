/** Gives each member of a type its symbol. */
@NullMarked
package org.cblang.internal.declare.members;

import org.jspecify.annotations.NullMarked;
