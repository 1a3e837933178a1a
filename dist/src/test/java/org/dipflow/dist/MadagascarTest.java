package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line between Madagascar's programs. */
class MadagascarTest {
  private static final String KILOMETRES = "o2=0.04 d2=0.02 unit2=km";

  @TempDir Path folder;
  private Path shots;

  @BeforeEach
  void makeShots() {
    shots = folder.resolve("shots.sgy");
    Cli.ok("apply", "synthetic", "shots=2", "traces=24", "samples=200", "spacing=20", "-o", shots);
  }

  private byte[] stream(String axis2) throws IOException {
    String header =
        "sfspike here: me\n\tn1=200 d1=0.004 n2=24 n3=2 data_format=\"native_float\" "
            + axis2
            + "\n\tin=\"stdout\"\n\tin=\"stdin\"\n\n\f\f\4";
    ByteBuffer bytes = ByteBuffer.allocate(header.length() + 4 * 200 * 48);
    bytes.order(ByteOrder.nativeOrder()).put(header.getBytes(StandardCharsets.US_ASCII));
    var floats = bytes.asFloatBuffer();
    Cli.traces(shots).forEach(trace -> floats.put(trace.samples()));
    return bytes.array();
  }

  private Path saved(Cli piped) throws IOException {
    assertThat(piped.code()).as(piped.err()).isZero();
    return Files.write(folder.resolve("piped.rsf"), piped.bytes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {KILOMETRES, "o2=40 d2=20 unit2=m", "o2=20 d2=10 unit2=m label2=Half-offset"})
  void aPipeGivesWhatSegyGives(String axis2) throws IOException {
    Path wanted = folder.resolve("wanted.sgy");
    Cli.ok("apply", "fk-fan", "pass-above=1500", "nmo=2500", "-i", shots, "-o", wanted);
    Cli piped =
        Cli.pipe(stream(axis2), "apply", "fk-fan", "pass-above=1500", "nmo=2500", "out=stdout");
    assertThat(Cli.score(saved(piped), wanted)).isGreaterThan(80);
    assertThat(piped.out())
        .contains("\tn2=24\n", "\t" + axis2.split(" ", -1)[1] + "\n", "\tn3=2\n");
    assertThat(piped.err()).doesNotContain("warning");
  }

  @Test
  void aPipeStatesTheLengthsThatAStepHasChanged() throws IOException {
    Cli piped = Cli.pipe(stream(KILOMETRES), "apply", "stack", "--out=sub/stack.rsf@");
    assertThat(Cli.traces(saved(piped))).hasSize(2);
  }

  @Test
  void segyComesBackByteForByte() throws IOException {
    Path rsf = folder.resolve("shots.rsf");
    Path back = folder.resolve("back.sgy");
    Cli.ok("convert", shots, rsf);
    Cli.ok("convert", rsf, back);
    byte[] original = Files.readAllBytes(shots);
    assertThat(Files.readAllBytes(back))
        .hasSameSizeAs(original)
        .endsWith(Arrays.copyOfRange(original, 3200, original.length));
  }

  @Test
  void theFileOfTraceHeadersReplacesNothingUnasked() throws IOException {
    Path precious = Files.writeString(folder.resolve("shots.rsf.hdr"), "mine");
    assertThat(Cli.run("convert", shots, folder.resolve("shots.rsf")).err()).contains("--force");
    assertThat(precious).hasContent("mine");
  }

  @Test
  void noTracesMakeNoDataset() throws IOException {
    Path none = folder.resolve("none.rsf");
    for (Object output : new Object[] {none, "-"}) {
      Cli empty = Cli.pipe(stream(KILOMETRES), "apply", "select", "where={fldr: 9}", "-o", output);
      assertThat(empty.code()).as(empty.err()).isEqualTo(1);
      assertThat(empty.err()).contains("cannot be empty");
      assertThat(empty.bytes()).isEmpty();
    }
    assertThat(none).doesNotExist();
  }

  @Test
  void aCutOffStreamIsAFaultInTheData() throws IOException {
    byte[] whole = stream(KILOMETRES);
    for (int length : new int[] {60, 200, whole.length - 1}) {
      Cli cut = Cli.pipe(Arrays.copyOf(whole, length), "apply", "agc", "window=100 ms");
      assertThat(cut.code()).as(cut.err()).isEqualTo(1);
      assertThat(cut.err()).contains("the piped input").doesNotContain("Exception");
    }
  }
}
