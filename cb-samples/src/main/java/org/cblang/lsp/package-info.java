/** A language server over the editor API. */
@NullMarked
package org.cblang.lsp;

import org.jspecify.annotations.NullMarked;
