/** What each stock dialect is made of: its syntax, its rules and its library. */
@NullMarked
package org.cblang.internal.dialect;

import org.jspecify.annotations.NullMarked;
