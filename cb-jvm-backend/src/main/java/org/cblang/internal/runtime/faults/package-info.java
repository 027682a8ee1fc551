/** Turns what was thrown into a fault that names its expression and the script's own stack. */
@NullMarked
package org.cblang.internal.runtime.faults;

import org.jspecify.annotations.NullMarked;
