/** What every area shares: the prices of work, and the checks of arguments. */
@NullMarked
package org.cblang.internal.library.support;

import org.jspecify.annotations.NullMarked;
