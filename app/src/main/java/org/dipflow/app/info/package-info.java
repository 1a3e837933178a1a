/** What {@code dipflow info} finds out about a dataset of any format. */
@NullMarked
package org.dipflow.app.info;

import org.jspecify.annotations.NullMarked;
