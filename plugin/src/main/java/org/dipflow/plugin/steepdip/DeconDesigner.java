package org.dipflow.plugin.steepdip;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dipflow.spi.Context;
import org.dipflow.spi.design.Chart;
import org.dipflow.spi.design.Design;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/** Shows the lags of {@code decon}, and with a dataset the filter of its first gather. */
record DeconDesigner(List<Parameter<?>> parameters) implements Designer {
  @Override
  public Design design(Settings settings, Sampling sampling, Context context) {
    double interval = sampling.interval();
    Mask mask = new DeconStep(settings).mask(FilterFigures.time(sampling));
    Map<String, Object> data = FilterFigures.data(mask, interval);
    List<Chart> charts = new ArrayList<>(List.of(FilterFigures.mask(mask, interval)));
    String text =
        String.format(
            Locale.ROOT,
            "%d coefficients, at lags from %s to %s\n",
            mask.size(),
            Dimension.TIME.format(mask.gap(0, 0) * interval),
            Dimension.TIME.format(mask.length() * interval));
    var decon = new SteepDipDecon(mask, settings.get(SteepDipStep.DAMPING), 1, 1, 0);
    Optional<float[][]> fitted = sampling.panel().map(GriddedTraces::of).flatMap(decon::fit);
    if (fitted.isEmpty()) {
      return new Design(text + "The response depends on the data: give a dataset.\n", data, charts);
    }
    data.put("filter", fitted.get());
    double[] gain = FilterFigures.flat(FilterFigures.response(fitted.get()));
    charts.add(
        FilterFigures.gains(
            "Fitted to the first gather", List.of(FilterFigures.curve("", gain, interval))));
    return new Design(text, data, charts);
  }
}
