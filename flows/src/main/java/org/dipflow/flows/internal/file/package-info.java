/** Flow files: YAML in, steps with their values and lines out. */
@NullMarked
package org.dipflow.flows.internal.file;

import org.jspecify.annotations.NullMarked;
