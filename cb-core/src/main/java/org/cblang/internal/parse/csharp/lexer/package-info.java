/** The lexer of the C# family. */
@NullMarked
package org.cblang.internal.parse.csharp.lexer;

import org.jspecify.annotations.NullMarked;
