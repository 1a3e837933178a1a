/** The basic steps. */
@NullMarked
package org.dipflow.plugin.basic;

import org.jspecify.annotations.NullMarked;
