/** What {@code dipflow info} finds out about a dataset of any format. */
@NullMarked
package org.dipflow.flows.internal.info;

import org.jspecify.annotations.NullMarked;
