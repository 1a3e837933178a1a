/** The steepdip steps. */
@NullMarked
package org.dipflow.plugin.steepdip;

import org.jspecify.annotations.NullMarked;
