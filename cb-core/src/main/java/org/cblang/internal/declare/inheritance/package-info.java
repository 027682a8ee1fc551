/** Overriding, and the implementation of interfaces and abstract members. */
@NullMarked
package org.cblang.internal.declare.inheritance;

import org.jspecify.annotations.NullMarked;
