/**
 * .NET's exception hierarchy, which scripts throw, catch and extend. Each class is named {@code Cb}
 * plus its .NET name. The package needs only the JDK, because it is copied into compiled jars.
 */
@NullMarked
package org.cblang.internal.exception;

import org.jspecify.annotations.NullMarked;
