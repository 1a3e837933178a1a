/** Finds plugins. Our own steps and formats arrive here as a stranger's do. */
@NullMarked
package org.dipflow.flows.internal.registry;

import org.jspecify.annotations.NullMarked;
