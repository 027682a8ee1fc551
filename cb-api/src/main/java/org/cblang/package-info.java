/**
 * Compiles, loads and runs scripts inside a Java application. Start at {@link
 * org.cblang.CbCompiler}.
 */
@NullMarked
package org.cblang;

import org.jspecify.annotations.NullMarked;
