/** Lists and describes the names that code at a place may use, by asking the binder. */
@NullMarked
package org.cblang.internal.editor.names;

import org.jspecify.annotations.NullMarked;
