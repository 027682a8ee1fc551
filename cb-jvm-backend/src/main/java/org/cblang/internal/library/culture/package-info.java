/** The invariant culture, which is the only one. */
@NullMarked
package org.cblang.internal.library.culture;

import org.jspecify.annotations.NullMarked;
