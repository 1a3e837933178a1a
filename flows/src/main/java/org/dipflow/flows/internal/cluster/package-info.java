/** A flow run as tasks on other machines. {@code ClusterRun} is the one way in. */
@NullMarked
package org.dipflow.flows.internal.cluster;

import org.jspecify.annotations.NullMarked;
