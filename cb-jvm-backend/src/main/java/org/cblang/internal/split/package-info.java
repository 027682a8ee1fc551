/**
 * Splits methods that are too large for the JVM, on the IR. Parts of the body move into synthetic
 * methods, jumps out of a part become its result, and locals that several parts use move into
 * arrays that each call of the method makes.
 */
@NullMarked
package org.cblang.internal.split;

import org.jspecify.annotations.NullMarked;
