/** Example hosts and custom phases, written against the public API alone. */
@NullMarked
package org.cblang.samples;

import org.jspecify.annotations.NullMarked;
