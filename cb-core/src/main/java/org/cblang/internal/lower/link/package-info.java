/** The IR's symbols for the model's types and members, and for the run-time support. */
@NullMarked
package org.cblang.internal.lower.link;

import org.jspecify.annotations.NullMarked;
