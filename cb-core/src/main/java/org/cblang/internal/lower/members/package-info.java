/** Writes the members that no source gives. */
@NullMarked
package org.cblang.internal.lower.members;

import org.jspecify.annotations.NullMarked;
