package org.dipflow.flows.internal.stage;

import java.util.List;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.TimeAxis;
import org.dipflow.spi.param.Slowness;

/**
 * What a filter did to one gather or tile, in order of position, with dead traces zero. Do not
 * write into the arrays.
 *
 * @param unit the gather's zero-based place
 * @param units how many there are, or -1 if unknown
 * @param label such as "fldr 12"
 * @param after the signal, whatever the filter hands on
 */
public record FilterResult(
    long unit,
    long units,
    String label,
    TimeAxis time,
    Geometry geometry,
    float[][] before,
    float[][] after,
    List<Slowness> limits) {}
