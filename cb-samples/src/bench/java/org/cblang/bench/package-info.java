/**
 * JMH benchmarks that measure Cb beside its peers. {@link org.cblang.bench.Comparison} runs them.
 */
@NullMarked
package org.cblang.bench;

import org.jspecify.annotations.NullMarked;
