/** C#'s types while a program runs, and the Java classes that its values derive from. */
@NullMarked
package org.cblang.internal.runtime.types;

import org.jspecify.annotations.NullMarked;
