/** Equality comparers, and the hash table under dictionaries, sets and queries. */
@NullMarked
package org.cblang.internal.library.hashing;

import org.jspecify.annotations.NullMarked;
