/** The recursive steps. */
@NullMarked
package org.dipflow.plugin.recursive;

import org.jspecify.annotations.NullMarked;
