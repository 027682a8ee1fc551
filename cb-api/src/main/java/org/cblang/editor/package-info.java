/**
 * What an editor asks about a script while it is being typed. Only the compiler implements these
 * interfaces, so later releases may add methods.
 */
@NullMarked
package org.cblang.editor;

import org.jspecify.annotations.NullMarked;
