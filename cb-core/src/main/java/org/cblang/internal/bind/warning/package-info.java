/** Warns of valid C# that is surely not what its author meant. */
@NullMarked
package org.cblang.internal.bind.warning;

import org.jspecify.annotations.NullMarked;
