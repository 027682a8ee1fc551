/** Reads .NET's language of patterns into a tree. */
@NullMarked
package org.cblang.internal.library.regex.syntax;

import org.jspecify.annotations.NullMarked;
