/** Describes Java classes to the checker: the built-in library and the host's types alike. */
@NullMarked
package org.cblang.internal.host;

import org.jspecify.annotations.NullMarked;
