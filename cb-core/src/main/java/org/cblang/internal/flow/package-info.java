/** Follows the paths through a bound tree: reachability, definite assignment and captures. */
@NullMarked
package org.cblang.internal.flow;

import org.jspecify.annotations.NullMarked;
