/**
 * What generated code calls. It needs only the JDK, since it is copied into self-contained jars.
 */
@NullMarked
package org.cblang.internal.runtime;

import org.jspecify.annotations.NullMarked;
