/** How a library class says what its Java signatures cannot. */
@NullMarked
package org.cblang.internal.signature;

import org.jspecify.annotations.NullMarked;
