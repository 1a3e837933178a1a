package org.dipflow.plugin.optimum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.Geometry;
import org.dipflow.spi.data.Panel;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;
import org.dipflow.spi.param.Types;

/** The array that the designer is asked about: a shape, a coordinate file or a dataset. */
record DesignSite(Geometry geometry, Receivers receivers) {
  static final Parameter<ArrayShape> ARRAY =
      Parameter.optional(
          "array",
          Types.choice(ArrayShape.class),
          "The array's shape. Default: the coordinates, the dataset, or else a grid.");
  static final Parameter<Integer> SIZE =
      Parameter.withDefault(
          "size",
          Types.integer(2, OptimumOptions.MAX_TILE),
          5,
          "The receivers to a side, to an arm, or round the circle.");
  static final Parameter<Receivers> COORDINATES =
      Parameter.optional(
          "coordinates",
          Types.table().map(StationList::read),
          "The receivers: columns x and y, lon and lat, or x alone for a line; metres unless the headings say.");

  private static DesignSite of(Receivers at, double spacing) {
    return new DesignSite(
        at.isArea()
            ? Geometry.area(at.x(), at.y(), at.x(), List.of(), spacing)
            : Geometry.line(at.x(), spacing),
        at);
  }

  static DesignSite of(Settings settings, Designer.Sampling sampling) {
    boolean shaped = settings.isGiven(ARRAY) || settings.isGiven(SIZE);
    Optional<Receivers> table = settings.find(COORDINATES);
    if (table.isPresent()) {
      if (shaped) {
        throw new UsageException(COORDINATES, "give either coordinates, or array and size");
      }
      Receivers receivers = table.get();
      return DesignSite.of(receivers, usualGap(receivers));
    }
    Optional<Panel> panel = shaped ? Optional.empty() : sampling.panel();
    if (panel.isPresent()) {
      Panel data = panel.get();
      int[] live = IntStream.range(0, data.size()).filter(data::isLive).toArray();
      return new DesignSite(
          data.geometry(),
          ReceiverPlacement.of(data.geometry(), data.headers(), live, new NoiseOrigin.Anywhere()));
    }
    ArrayShape shape = settings.find(ARRAY).orElse(ArrayShape.GRID);
    int size = settings.get(SIZE);
    if ((shape == ArrayShape.GRID ? size * size : shape.receivers(size, 1).size())
        > OptimumOptions.MAX_TILE) {
      throw new UsageException(
          SIZE,
          "gives more than the " + OptimumOptions.MAX_TILE + " receivers that a design can have");
    }
    return DesignSite.of(shape.receivers(size, sampling.spacing()), sampling.spacing());
  }

  /** The median distance to the nearest neighbour, from a sample of the receivers. */
  private static double usualGap(Receivers at) {
    int count = Math.min(at.size(), 256);
    double[] gaps =
        IntStream.range(0, count)
            .map(k -> (int) ((long) k * at.size() / count))
            .mapToObj(i -> at.distancesFrom(new Point(at.x()[i], at.y()[i])))
            .mapToDouble(row -> Arrays.stream(row).filter(gap -> gap > 0).min().orElse(1))
            .sorted()
            .toArray();
    return gaps[count / 2];
  }
}
