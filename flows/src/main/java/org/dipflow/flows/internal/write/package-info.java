/** Outputs that appear only when whole, and the checkpoints from which a broken run goes on. */
@NullMarked
package org.dipflow.flows.internal.write;

import org.jspecify.annotations.NullMarked;
