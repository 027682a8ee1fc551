/** The Java classes of delegates, one for each number of parameters. */
@NullMarked
package org.cblang.internal.runtime.delegates;

import org.jspecify.annotations.NullMarked;
