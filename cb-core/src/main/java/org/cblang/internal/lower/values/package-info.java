/** How C#'s values are kept in the IR's types, and the operations on them. */
@NullMarked
package org.cblang.internal.lower.values;

import org.jspecify.annotations.NullMarked;
