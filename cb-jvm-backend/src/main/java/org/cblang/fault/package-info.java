/** How a running script fails, as its host sees it. */
@NullMarked
package org.cblang.fault;

import org.jspecify.annotations.NullMarked;
