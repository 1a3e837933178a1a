package org.dipflow.io.segy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dipflow.spi.DataException;
import org.dipflow.spi.param.Settings;

/** Settles a SEG-Y file's byte order and sample format, or says why none will do. */
final class SegyFinder {
  private static final int PAIRS_SWAPPED = 0x02010403;

  private final SharedFile file;
  private final Settings settings;
  private final TraceFinder finder;

  record Found(SegyLayout layout, TraceTable table) {}

  SegyFinder(SharedFile file, Settings settings, TraceFinder finder) {
    this.file = file;
    this.settings = settings;
    this.finder = finder;
  }

  private DataException refusal(String fault) {
    return new DataException(file.path() + ": " + fault);
  }

  /** The file's layout and traces. */
  Found find() throws IOException {
    if (file.size() < BinaryHeader.END) {
      throw refusal(
          "it ends at byte "
              + file.size()
              + ", within the 3600 bytes of SEG-Y's file header; it is cut off or no SEG-Y file");
    }
    if (Arrays.equals(file.bytes(0, BinaryHeader.END), new byte[BinaryHeader.END])
        && !settings.isGiven(SegyOptions.SAMPLE_FORMAT)) {
      throw refusal(
          "its file header is all zeros, as in an output that was never finished; write it again, or if it is whole, give sample-format");
    }
    List<SegyLayout> layouts = SegyLayout.of(file, settings.find(SegyOptions.BYTE_ORDER));
    Optional<Integer> given = settings.find(SegyOptions.SAMPLES);
    if (given.isPresent()) {
      SegyLayout layout = layouts.get(0);
      return new Found(layout, finder.given(layout.guesses(format(layout), given)));
    }
    for (SegyLayout layout : layouts) {
      Optional<TraceTable> table = finder.exact(layout.guesses(format(layout)));
      if (table.isPresent()) {
        return new Found(layout, table.get());
      }
    }
    SegyLayout layout = layouts.get(0);
    List<TraceFinder.Guess> guesses = layout.guesses(format(layout));
    if (guesses.isEmpty()) {
      Optional<TraceTable> counted =
          layout.binary().samples() == 0
              ? finder.counted(layout.guesses(format(layout), Optional.of(0)))
              : Optional.empty();
      if (counted.isPresent()) {
        return new Found(layout, counted.get());
      }
      throw refusal(
          layout.binary().samples() == 0
              ? "neither the binary header nor the first trace states a sample count; give samples"
              : "the binary header asks for "
                  + layout.binary().samples()
                  + " samples a trace, and at most "
                  + TraceEncoding.MAX_SAMPLES
                  + " are read; check byte-order, or give samples");
    }
    String formats = fittingFormats(layout);
    String others =
        formats.isEmpty()
            ? ""
            : formats
                + new SampleCountSearch(file)
                    .find(guesses)
                    .map(found -> ", or samples: " + found.table().encoding().samples())
                    .orElse("");
    Optional<TraceTable> table =
        others.isEmpty()
            ? finder.inexact(guesses, layout.binary().isFixed())
            : cutOffOrMislabelled(guesses, layout);
    return new Found(
        layout,
        table.orElseThrow(
            () ->
                refusal(
                    "traces of "
                        + guesses.get(0).encoding().samples()
                        + " samples in "
                        + guesses.get(0).encoding().format().describe()
                        + " do not fit its "
                        + file.size()
                        + " bytes"
                        + (others.isEmpty()
                            ? "; it is damaged, or needs another byte-order, sample-format or number of samples"
                            : others))));
  }

  /** Where another format fits, the stated one stands only if it still finds the trace headers. */
  private Optional<TraceTable> cutOffOrMislabelled(
      List<TraceFinder.Guess> guesses, SegyLayout layout) throws IOException {
    TraceTable stated = guesses.get(0).table();
    return stated.size() > 1 && finder.isRegular(stated)
        ? finder.inexact(guesses, layout.binary().isFixed())
        : Optional.empty();
  }

  private SampleFormat format(SegyLayout layout) throws IOException {
    BinaryHeader binary = layout.binary();
    if (binary.fields().int32(BinaryHeader.ORDER_MARK) == PAIRS_SWAPPED
        && !settings.isGiven(SegyOptions.BYTE_ORDER)) {
      throw refusal(
          "its bytes are swapped in pairs (bytes 3297-3300 say so); export it again as big- or little-endian");
    }
    Optional<SampleFormat> format =
        settings.find(SegyOptions.SAMPLE_FORMAT).or(() -> SampleFormat.of(binary.formatCode()));
    if (format.isPresent()) {
      return format.get();
    }
    if (binary.formatCode() == 4) {
      throw refusal(
          "its sample format is 4, the obsolete fixed point with gain, which is not read; if the code is wrong, give sample-format");
    }
    String others = fittingFormats(layout);
    throw refusal(
        "the sample format code "
            + binary.formatCode()
            + " is unknown"
            + (others.isEmpty() ? "; if this is SEG-Y, give sample-format or byte-order" : others));
  }

  /** Advice on the sample formats under which several traces fill the file; empty if none does. */
  private String fittingFormats(SegyLayout layout) throws IOException {
    List<String> fitting = new ArrayList<>();
    for (SampleFormat format : SampleFormat.values()) {
      if (!format.isUnsigned()
          && finder.exact(layout.guesses(format)).filter(table -> table.size() > 2).isPresent()) {
        fitting.add(format.label());
      }
    }
    return fitting.isEmpty()
        ? ""
        : "; its size fits sample-format: " + String.join(" or ", fitting);
  }
}
