/** The hyperbolic steps. */
@NullMarked
package org.dipflow.plugin.hyperbolic;

import org.jspecify.annotations.NullMarked;
