/** The wiener steps. */
@NullMarked
package org.dipflow.plugin.wiener;

import org.jspecify.annotations.NullMarked;
