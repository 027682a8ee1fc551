/** Dates, times, spans and zones, counted in .NET's ticks, with their formats. */
@NullMarked
package org.cblang.internal.library.time;

import org.jspecify.annotations.NullMarked;
