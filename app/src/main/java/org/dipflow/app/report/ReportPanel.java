package org.dipflow.app.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dipflow.app.picture.AxisScale;
import org.dipflow.app.picture.Palette;
import org.dipflow.app.picture.Png;
import org.dipflow.app.picture.Raster;
import org.dipflow.spi.design.Chart;

/**
 * One panel of the page. The browser draws its axes, so they stay sharp at any size and need no
 * fonts on the machine that ran the flow.
 *
 * @param width about how many pixels it gets
 */
record ReportPanel(String title, AxisScale x, AxisScale y, int width) {
  /** The least height of a panel, for choosing ticks. */
  private static final int HEIGHT = 270;

  private static final int SPAN = 1000;

  /** A raster as an address that holds it. */
  static String embed(Raster raster, int width, int height, boolean firstOnTop) {
    try {
      byte[] png = Png.encode(raster.image(width, height, firstOnTop));
      return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the panel, with a picture from {@link #embed} unless that is empty, under series. */
  void write(HtmlBuilder html, String style, String picture, List<Chart.Series> series) {
    html.open("figure", "class", style).element("figcaption", title);
    html.element("span", y.label(), "class", "y");
    html.open("svg", "class", "frame", "role", "img", "aria-label", title);
    ticks(html, picture.isEmpty());
    html.open("svg", "viewBox", "0 0 " + SPAN + " " + SPAN, "preserveAspectRatio", "none");
    if (!picture.isEmpty()) {
      html.empty(
          "image", "width", SPAN, "height", SPAN, "preserveAspectRatio", "none", "href", picture);
    }
    List<String> names = series.stream().map(Chart.Series::name).distinct().toList();
    String colour = picture.isEmpty() ? "c" : "o";
    for (Chart.Series each : series) {
      String look = each.style().name().toLowerCase(Locale.ROOT);
      html.empty(
          "path", "class", look + " " + colour + names.indexOf(each.name()) % 4, "d", path(each));
    }
    html.close().empty("rect", "width", "100%", "height", "100%").close();
    html.open("div", "class", "x").text(x.label()).open("div", "class", "legend");
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).isEmpty()) {
        html.open("span").element("i", "", "class", colour + i % 4).text(names.get(i)).close();
      }
    }
    html.close().close().close();
  }

  private void ticks(HtmlBuilder html, boolean grid) {
    for (AxisScale.Tick tick : x.ticks(width, true)) {
      String at = HtmlBuilder.fixed(100 * x.fraction(tick.value()), 2) + "%";
      html.empty("line", "class", "down", "x1", at, "x2", at, "y1", "98%", "y2", "100%");
      html.element("text", tick.text(), "x", at, "y", "100%", "dy", 18, "text-anchor", "middle");
    }
    for (AxisScale.Tick tick : y.ticks(HEIGHT, false)) {
      String at = HtmlBuilder.fixed(100 - 100 * y.fraction(tick.value()), 2) + "%";
      html.empty("line", "x1", -4, "x2", 0, "y1", at, "y2", at);
      if (grid) {
        html.empty("line", "class", "grid", "x1", 0, "x2", "100%", "y1", at, "y2", at);
      }
      html.element("text", tick.text(), "x", -7, "y", at, "dy", 4, "text-anchor", "end");
    }
  }

  private String path(Chart.Series series) {
    var path = new StringBuilder();
    boolean joined = false;
    for (int i = 0; i < series.x().length; i++) {
      double across = SPAN * x.fraction(series.x()[i]);
      double down = SPAN * (1 - y.fraction(series.y()[i]));
      boolean known = Double.isFinite(across + down);
      if (known) {
        path.append(joined ? 'L' : 'M')
            .append(Math.round(across))
            .append(' ')
            .append(Math.round(down));
        path.append(series.style() == Chart.Style.POINTS ? "h0" : "");
      }
      joined = known && series.style() != Chart.Style.POINTS;
    }
    return path.toString();
  }

  /** Writes a colour bar. */
  static void bar(HtmlBuilder html, String label, Palette palette, String low, String high) {
    String stops =
        IntStream.rangeClosed(0, 8)
            .mapToObj(i -> String.format(Locale.ROOT, "#%06x", palette.rgb(i / 8.0)))
            .collect(Collectors.joining(","));
    html.open("span", "class", "bar").element("b", label).text(low);
    html.element("i", "", "style", "background:linear-gradient(90deg," + stops + ")")
        .text(high)
        .close();
  }
}
