/** An example of a plugin: one filter, built against the SPI alone. */
@NullMarked
package org.example.median;

import org.jspecify.annotations.NullMarked;
