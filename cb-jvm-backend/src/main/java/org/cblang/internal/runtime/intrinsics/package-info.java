/** What only compiled code calls, for the operations that the IR lacks. */
@NullMarked
package org.cblang.internal.runtime.intrinsics;

import org.jspecify.annotations.NullMarked;
