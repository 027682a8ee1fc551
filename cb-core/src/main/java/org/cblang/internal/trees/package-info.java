/** What the two tree families share. */
@NullMarked
package org.cblang.internal.trees;

import org.jspecify.annotations.NullMarked;
