/** The members of exceptions that need the rest of the library. */
@NullMarked
package org.cblang.internal.library.errors;

import org.jspecify.annotations.NullMarked;
