/** The options that every filter takes, as a decorator round it. Not an API. */
@NullMarked
package org.dipflow.flows.internal.options;

import org.jspecify.annotations.NullMarked;
