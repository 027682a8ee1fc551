/** What exceptions have that needs the collections. */
@NullMarked
package org.cblang.internal.library.errors;

import org.jspecify.annotations.NullMarked;
