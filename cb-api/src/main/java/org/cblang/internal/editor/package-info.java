/** Answers an editor's questions, by listening to the binder at the cursor. */
@NullMarked
package org.cblang.internal.editor;

import org.jspecify.annotations.NullMarked;
