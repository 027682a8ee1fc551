/** What every value can do, and the types that the language itself stands on. */
@NullMarked
package org.cblang.internal.library.core;

import org.jspecify.annotations.NullMarked;
