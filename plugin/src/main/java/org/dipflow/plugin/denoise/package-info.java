/** Removal of random noise and steep streaks from stacks, in local f-k spectra. */
@NullMarked
package org.dipflow.plugin.denoise;

import org.jspecify.annotations.NullMarked;
