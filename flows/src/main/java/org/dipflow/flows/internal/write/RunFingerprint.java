package org.dipflow.flows.internal.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.dipflow.internal.dsp.simd.Kernels;
import org.dipflow.spi.PluginInfo;

/**
 * What must be the same for a run to go on from a checkpoint: the flow, the files that it reads,
 * and the arithmetic.
 */
public record RunFingerprint(String flow, String inputs, String arithmetic) {
  /** The fingerprint of a flow's resolved steps and its input files. */
  public static RunFingerprint of(List<String> steps, List<Path> files) throws IOException {
    List<String> stamps = new ArrayList<>();
    for (Path file : files) {
      stamps.add(file.toRealPath() + " " + stamp(file));
    }
    return new RunFingerprint(
        digest(steps),
        digest(stamps),
        "dipflow " + PluginInfo.versionOf(RunFingerprint.class) + " on " + Kernels.BEST.name());
  }

  /** Changes whenever a file is written, even if its modification time is then set back. */
  static String stamp(Path file) throws IOException {
    if (!Files.exists(file)) {
      return "absent";
    }
    var attributes = Files.readAttributes(file, BasicFileAttributes.class);
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    return attributes.size()
        + " "
        + attributes.lastModifiedTime()
        + (unix ? " " + Files.getAttribute(file, "unix:ctime") : "");
  }

  static String digest(List<String> parts) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256")
                  .digest(String.join("\0", parts).getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** What differs from an earlier fingerprint, in words. */
  Optional<String> change(RunFingerprint earlier) {
    if (!flow.equals(earlier.flow)) {
      return Optional.of("the flow has changed");
    }
    if (!inputs.equals(earlier.inputs)) {
      return Optional.of("the input has changed");
    }
    return arithmetic.equals(earlier.arithmetic)
        ? Optional.empty()
        : Optional.of("it began with " + earlier.arithmetic + ", and this is " + arithmetic);
  }
}
