package org.dipflow.io.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dipflow.spi.data.FieldType;
import org.dipflow.spi.data.FileHeader;
import org.dipflow.spi.data.Layout;
import org.dipflow.spi.io.Sink;

/** The file headers and trailers of a SEG-Y output: the input's, with only what must change. */
final class SegyFrame implements FileFrame {

  private final BinaryHeader binary;
  private final List<byte[]> records = new ArrayList<>();
  private final List<byte[]> trailers;
  private final boolean countsTraces;
  private final EnsembleFields ensembles;

  SegyFrame(OutputConventions target, Layout layout) {
    TraceEncoding encoding = target.encoding();
    Optional<SegyOrigin> origin = SegyOrigin.of(layout);
    BinaryHeader read = origin.map(SegyOrigin::binary).orElse(null);
    boolean newFormat = read == null || read.formatCode() != encoding.format().code;
    boolean needs2 =
        encoding.samples() > 0xffff
            || !target.timing().fitsField()
            || (newFormat && encoding.format().needsRevision2());
    if (read == null) {
      records.addAll(
          HistoryCards.newRecords(
              layout.fileHeader().map(FileHeader::text).orElse(List.of()), needs2 ? 2 : 1));
    }
    binary =
        read != null
            ? read.in(encoding.order())
            : fresh(records.remove(0), layout, encoding.order());
    origin.ifPresent(each -> records.addAll(each.records()));
    trailers = origin.map(SegyOrigin::trailers).orElse(List.of());
    if (!binary.hasKnownRevision() || read == null) {
      raiseTo(1);
    }
    if (needs2 && !binary.isRevision2()) {
      raiseTo(2);
    }
    putHistory(target, layout);
    putSampling(target);
    if (origin.map(SegyOrigin::unitsStated).orElse(true)) {
      binary
          .fields()
          .putBits(BinaryHeader.UNITS, 2, target.units() == SegyOptions.Units.FEET ? 2 : 1);
    }
    putStructure(encoding);
    countsTraces = binary.stated(BinaryHeader.TRACES) != 0 || !trailers.isEmpty();
    ensembles = new EnsembleFields(layout, encoding, start());
  }

  private static BinaryHeader fresh(byte[] text, Layout layout, ByteOrder order) {
    var fields = new HeaderBytes(Arrays.copyOf(text, BinaryHeader.END), order);
    if (layout.grouping() == Layout.Grouping.GATHERS && layout.largestGather() <= Short.MAX_VALUE) {
      fields.putBits(BinaryHeader.ENSEMBLE, 2, layout.largestGather());
    }
    return new BinaryHeader(fields);
  }

  private void raiseTo(int revision) {
    HeaderBytes fields = binary.fields();
    fields.putBits(BinaryHeader.REVISION, 1, revision);
    fields.putBits(BinaryHeader.REVISION + 1, 1, 0);
    fields.putBits(BinaryHeader.FIXED, 2, 1);
    if (revision == 2) {
      // Whatever an older file kept in these bytes would now have a meaning.
      fields.clear(3261, 3300);
      fields.clear(BinaryHeader.EXTRA_HEADERS, 3532);
      fields.putBits(BinaryHeader.ORDER_MARK, 4, BinaryHeader.MARK);
    }
  }

  private void putHistory(OutputConventions target, Layout layout) {
    var hints = new TextHints(SegyOrigin.linesOf(binary, records));
    List<String> statements = new ArrayList<>();
    boolean radar = target.timing().scale() == SampleTiming.RADAR;
    if (radar != hints.saysPicoseconds()) {
      statements.add(radar ? TextHints.PICOSECONDS : TextHints.MICROSECONDS);
    }
    if (hints.units().filter(units -> units != target.units()).isPresent()) {
      statements.add(TextHints.statement(target.units()));
    }
    var history = new HistoryCards(statements, layout.history());
    byte[] text = Arrays.copyOf(binary.fields().bytes(), TextRecords.RECORD);
    if (history.writeInto(text)) {
      System.arraycopy(text, 0, binary.fields().bytes(), 0, text.length);
      return;
    }
    boolean closed =
        !records.isEmpty() && TextRecords.hasStanza(records.get(records.size() - 1), "endtext))");
    records.add(
        records.size() - (closed ? 1 : 0),
        history.asRecord(TextRecords.charsetOf(text, 0, text.length)));
    if (binary.major() == 0) {
      raiseTo(1);
    }
  }

  private void putSampling(OutputConventions target) {
    HeaderBytes fields = binary.fields();
    int samples = target.encoding().samples();
    SampleTiming timing = target.timing();
    fields.putBits(BinaryHeader.FORMAT, 2, target.encoding().format().code);
    if (binary.samples() != samples || samples <= 0xffff) {
      fields.putBits(BinaryHeader.SAMPLES, 2, samples <= 0xffff ? samples : 0);
    }
    if (binary.interval() != timing.stored() || timing.fitsField()) {
      fields.putBits(BinaryHeader.INTERVAL, 2, timing.field());
    }
    if (binary.isRevision2() && binary.samples() != samples) {
      fields.putBits(BinaryHeader.WIDE_SAMPLES, 4, samples);
    }
    if (binary.isRevision2() && binary.interval() != timing.stored()) {
      fields.put(BinaryHeader.WIDE_INTERVAL, FieldType.FLOAT64, timing.stored());
    }
  }

  private void putStructure(TraceEncoding encoding) {
    HeaderBytes fields = binary.fields();
    fields.putBits(BinaryHeader.TEXT_RECORDS, 2, records.size());

    if (binary.isRevision2()) {
      int extra = encoding.headerBytes() / SegyKeys.HEADER - 1;
      if (IntStream.of(binary.extraHeaders()).findFirst().orElse(0) != extra) {
        fields.putBits(BinaryHeader.EXTRA_HEADERS, binary.minor() == 0 ? 4 : 2, extra);
      }
      if (binary.stated(BinaryHeader.FIRST_TRACE) != 0) {
        fields.putBits(BinaryHeader.FIRST_TRACE, 8, start());
      }
      fields.putBits(BinaryHeader.TRAILERS, 4, trailers.size());
    }
  }

  @Override
  public long start() {
    return BinaryHeader.END + (long) records.size() * TextRecords.RECORD;
  }

  @Override
  public byte[] head(FileChannel file, Sink.Position end, Optional<EnsembleTally> tally)
      throws IOException {
    ByteBuffer head = ByteBuffer.allocate((int) start()).put(binary.fields().bytes());
    records.forEach(head::put);
    var fields = new HeaderBytes(head.array(), binary.fields().order());
    if (countsTraces) {
      fields.putBits(BinaryHeader.TRACES, 8, end.traces());
    }
    ensembles.restate(new BinaryHeader(fields), file, end, tally);
    return head.array();
  }

  @Override
  public Optional<EnsembleTally> newTally() {
    return ensembles.newTally();
  }

  @Override
  public List<byte[]> trailers() {
    return trailers;
  }
}
