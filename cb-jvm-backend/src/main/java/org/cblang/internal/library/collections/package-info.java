/** Arrays, the collections and their interfaces. */
@NullMarked
package org.cblang.internal.library.collections;

import org.jspecify.annotations.NullMarked;
