/**
 * Declared, unit-aware parameters. Parsing, help and the JSON Schema all come from the declaration.
 */
@NullMarked
package org.dipflow.spi.param;

import org.jspecify.annotations.NullMarked;
