/** What a running script has around it: a console, arguments and a clock. */
@NullMarked
package org.cblang.internal.runtime.process;

import org.jspecify.annotations.NullMarked;
