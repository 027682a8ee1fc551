/**
 * The syntax tree, one immutable family for all dialects. Later releases may add kinds of node, and
 * components to a record while keeping its old constructor: so give each {@code switch} a default,
 * and read records through their accessors rather than by record patterns.
 */
@NullMarked
package org.cblang.ast;

import org.jspecify.annotations.NullMarked;
