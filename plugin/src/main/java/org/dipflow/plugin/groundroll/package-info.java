/** Ground roll taken off field shots: the {@code ground-roll} step. */
@NullMarked
package org.dipflow.plugin.groundroll;

import org.jspecify.annotations.NullMarked;
