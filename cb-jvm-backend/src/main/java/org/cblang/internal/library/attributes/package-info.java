/** The attributes that scripts may write. */
@NullMarked
package org.cblang.internal.library.attributes;

import org.jspecify.annotations.NullMarked;
