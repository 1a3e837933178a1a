/** The command {@code bench/speed}. {@code Rows} declares what it measures. */
@NullMarked
package org.dipflow.bench;

import org.jspecify.annotations.NullMarked;
