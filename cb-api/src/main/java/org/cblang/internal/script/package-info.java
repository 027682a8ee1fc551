/** The {@code javax.script} engines. */
@NullMarked
package org.cblang.internal.script;

import org.jspecify.annotations.NullMarked;
