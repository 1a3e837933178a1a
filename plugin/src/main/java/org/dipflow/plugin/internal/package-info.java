/** What several methods share. Not an API. */
@NullMarked
package org.dipflow.plugin.internal;

import org.jspecify.annotations.NullMarked;
