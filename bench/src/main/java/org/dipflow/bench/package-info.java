/**
 * The commands {@code bench/speed} and {@code bench/quality}. {@code Rows} and {@code Trials}
 * declare what they measure.
 */
@NullMarked
package org.dipflow.bench;

import org.jspecify.annotations.NullMarked;
