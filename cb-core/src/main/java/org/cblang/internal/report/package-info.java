/** How the checker's steps report what they find. */
@NullMarked
package org.cblang.internal.report;

import org.jspecify.annotations.NullMarked;
