/** The syntax behind each declared symbol, and the code that is left to bind. */
@NullMarked
package org.cblang.internal.declare.sources;

import org.jspecify.annotations.NullMarked;
