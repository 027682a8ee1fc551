/** The parser of the C# family: Cb, Cb+, BC# and C-bemol, which differ in their features. */
@NullMarked
package org.cblang.internal.parse.csharp;

import org.jspecify.annotations.NullMarked;
