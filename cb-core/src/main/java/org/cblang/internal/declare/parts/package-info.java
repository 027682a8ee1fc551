/** What many kinds of declaration have: modifiers, type parameters, constraints and attributes. */
@NullMarked
package org.cblang.internal.declare.parts;

import org.jspecify.annotations.NullMarked;
