/** Turns the IR into class files. */
@NullMarked
package org.cblang.internal.emit;

import org.jspecify.annotations.NullMarked;
