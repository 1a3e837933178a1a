package org.dipflow.io.javaseis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes the text files of a dataset that has one extent for each stream, in its own folder. */
final class MetadataWriter {
  private static final String VERSION = "2006.2";

  private MetadataWriter() {}

  /** Writes them all. The dataset opens only once the last is there. */
  static void write(Path folder, String name, Framework framework, boolean hasTraces)
      throws IOException {
    long slots = (long) framework.frames() * framework.slots();
    writeExtents(
        folder, DatasetFolder.SAMPLES, slots * framework.coding().bytes(framework.samples()));
    writeExtents(folder, DatasetFolder.HEADERS, slots * framework.headerBytes());
    Parset folders =
        Parset.of(
            "VirtualFolders",
            Parset.Par.of("NDIR", "int", 1),
            Parset.Par.of("FILESYSTEM-0", "string", ".,READ_WRITE"),
            Parset.Par.of("Version", "string", VERSION),
            Parset.Par.of("Header", "string", "VFIO org.javaseis.io.VirtualFolder " + VERSION),
            Parset.Par.of("Type", "string", "SS"),
            Parset.Par.of("POLICY_ID", "string", "RANDOM"),
            Parset.Par.of("GLOBAL_REQUIRED_FREE_SPACE", "long", 0));
    Files.write(folder.resolve(DatasetFolder.VIRTUAL_FOLDERS), folders.toXml());
    writeProperty(
        folder.resolve(DatasetFolder.NAME),
        "DescriptiveName=" + name.replaceAll("[^ -~]|[\\\\=]", "_"));
    writeProperty(folder.resolve(DatasetFolder.STATUS), "HasTraces=" + hasTraces);
    Path pending = Files.write(folder.resolve("staged-properties"), framework.toParset().toXml());
    Files.move(pending, folder.resolve(DatasetFolder.PROPERTIES), StandardCopyOption.ATOMIC_MOVE);
  }

  private static void writeExtents(Path folder, String stream, long bytes) throws IOException {
    Parset manager =
        Parset.of(
            "ExtentManager",
            Parset.Par.of("VFIO_VERSION", "string", VERSION),
            Parset.Par.of("VFIO_EXTSIZE", "long", bytes),
            Parset.Par.of("VFIO_MAXFILE", "int", 1),
            Parset.Par.of("VFIO_MAXPOS", "long", bytes),
            Parset.Par.of("VFIO_EXTNAME", "string", stream),
            Parset.Par.of("VFIO_POLICY", "string", "RANDOM"));
    Files.write(folder.resolve(stream + ".xml"), manager.toXml());
  }

  /** Readers skip two comment lines. The second is usually a date, which would vary the bytes. */
  private static void writeProperty(Path file, String line) throws IOException {
    Files.writeString(file, "#" + Framework.BANNER + "\n#dipflow\n" + line + "\n");
  }
}
