/** Namespaces, imports, and the types that names stand for. */
@NullMarked
package org.cblang.internal.declare.scope;

import org.jspecify.annotations.NullMarked;
