/**
 * Recognizes, once the grammar has failed, what an author brought from Java, JavaScript, Python,
 * SQL or a spreadsheet, and spells the same in C#. It has no say in what is valid.
 */
@NullMarked
package org.cblang.internal.parse.csharp.advice;

import org.jspecify.annotations.NullMarked;
