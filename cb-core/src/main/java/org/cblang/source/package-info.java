/** Source text, and places in it. */
@NullMarked
package org.cblang.source;

import org.jspecify.annotations.NullMarked;
