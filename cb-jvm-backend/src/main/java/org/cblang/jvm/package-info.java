/** The stock backend, which generates JVM classes, and the limits that it can build into them. */
@NullMarked
package org.cblang.jvm;

import org.jspecify.annotations.NullMarked;
