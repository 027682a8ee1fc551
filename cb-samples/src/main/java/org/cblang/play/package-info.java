/** The playground: a web page over the editor API, and its server. */
@NullMarked
package org.cblang.play;

import org.jspecify.annotations.NullMarked;
