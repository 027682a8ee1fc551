/**
 * .NET's generic collection interfaces, and what gives them to other values.
 *
 * <ul>
 *   <li>{@code I...} are the interfaces, and {@code ...Base} what the library's collections share.
 *   <li>{@code Views} and each {@code ...View} lend an interface to an array, a string or a host's
 *       collection.
 *   <li>{@code JavaAdapters} and {@code MapParts} go the other way, and make a script's collection
 *       Java's.
 *   <li>{@code Walk}, {@code Cursor} and the iterators enumerate.
 * </ul>
 *
 * <p>They are one package because each interface makes its own views.
 */
@NullMarked
package org.cblang.internal.library.sequences;

import org.jspecify.annotations.NullMarked;
