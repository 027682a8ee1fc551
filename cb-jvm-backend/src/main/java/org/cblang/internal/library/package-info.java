/**
 * The classes that scripts call, in one package for each area. They behave as .NET's and carry its
 * member names, and need only the JDK and the runtime, because compiled jars get a copy.
 */
@NullMarked
package org.cblang.internal.library;

import org.jspecify.annotations.NullMarked;
