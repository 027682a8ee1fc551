/**
 * The classes that scripts call, which behave as .NET's and carry its member names. They need only
 * the JDK and the runtime, because compiled jars get a copy. A leading {@code Budget} or {@code
 * TypeArguments} parameter is hidden from scripts. The classes named {@code ...Methods} hold the
 * instance members of built-in and JDK types, as static methods that take the receiver first.
 */
@NullMarked
package org.cblang.internal.library;

import org.jspecify.annotations.NullMarked;
