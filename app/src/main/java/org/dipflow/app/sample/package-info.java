/** A few gathers along a dataset, on which the application takes its measurements. */
@NullMarked
package org.dipflow.app.sample;

import org.jspecify.annotations.NullMarked;
