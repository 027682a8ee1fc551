/** Loads a program's classes, and connects them to a host's interfaces. */
@NullMarked
package org.cblang.internal.load;

import org.jspecify.annotations.NullMarked;
