/** A Flink job that prices a stream of orders by rules that change while it runs. */
@NullMarked
package org.cblang.samples.flink;

import org.jspecify.annotations.NullMarked;
