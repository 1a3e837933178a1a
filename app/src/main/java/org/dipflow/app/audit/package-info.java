/**
 * Measures what a flow keeps. {@code Diagnosis} tells the data's signal from its noise, {@code
 * Planting} makes events like each, and {@code Auditor} runs steps with and without them.
 */
@NullMarked
package org.dipflow.app.audit;

import org.jspecify.annotations.NullMarked;
