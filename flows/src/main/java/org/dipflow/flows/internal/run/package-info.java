/** Plans a flow and runs it. Start at {@link org.dipflow.flows.internal.run.Job}. */
@NullMarked
package org.dipflow.flows.internal.run;

import org.jspecify.annotations.NullMarked;
