/** Traces, headers, gathers and their geometry. Everything is in metres and seconds. */
@NullMarked
package org.dipflow.spi.data;

import org.jspecify.annotations.NullMarked;
