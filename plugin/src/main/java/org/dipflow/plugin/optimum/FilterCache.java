package org.dipflow.plugin.optimum;

import org.dipflow.spi.Cache;
import org.dipflow.spi.Log;
import org.dipflow.spi.data.Geometry;

/** The filter that a step's options give for each geometry. Threads may share it. */
final class FilterCache {
  private record ModelKey(WaveModel model, NoiseOrigin noise) {}

  private final OptimumOptions options;
  // Only dips and sectors depend on the geometry. Each filter keeps designs, so one is enough.
  private final Cache<ModelKey, OptimumFilter> latest = new Cache<>(1, unused -> 1);

  FilterCache(OptimumOptions options) {
    this.options = options;
  }

  /** The filter for a gather, with a warning if it is aliased. */
  OptimumFilter get(Geometry geometry, double interval, Log log) {
    WaveModel model = options.model(slowness -> slowness.perUnit(geometry));
    options.warnOfAliasing(model, geometry.spacing(), interval, log);
    NoiseOrigin noise = ReceiverPlacement.turned(options.noiseOrigin(), geometry);
    return latest.get(
        new ModelKey(model, noise),
        () ->
            new OptimumFilter(new Wavefield(model, noise), options.iterations(), options.tiling()));
  }
}
