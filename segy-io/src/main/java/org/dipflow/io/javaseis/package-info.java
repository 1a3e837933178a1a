/**
 * JavaSeis datasets, version 2006.3. {@code Framework} is a dataset's description, {@code
 * JavaSeisDataset} reads the traces, and {@code OutputPlan} says how they are written.
 */
@NullMarked
package org.dipflow.io.javaseis;

import org.jspecify.annotations.NullMarked;
