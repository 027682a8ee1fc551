/** What compiled code calls to treat a host's values as .NET's. */
@NullMarked
package org.cblang.internal.library.host;

import org.jspecify.annotations.NullMarked;
