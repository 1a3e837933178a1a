/** The optimum steps. */
@NullMarked
package org.dipflow.plugin.optimum;

import org.jspecify.annotations.NullMarked;
