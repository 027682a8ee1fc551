/** What {@code cb compile} writes: classes that Java can use, and the library that they need. */
@NullMarked
package org.cblang.cli.jar;

import org.jspecify.annotations.NullMarked;
