package org.dipflow.io.javaseis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;

/** The files of a dataset's folder. */
final class DatasetFolder {
  static final String PROPERTIES = "FileProperties.xml";
  static final String VIRTUAL_FOLDERS = "VirtualFolders.xml";
  static final String MAP = "TraceMap";
  static final String SAMPLES = "TraceFile";
  static final String HEADERS = "TraceHeaders";
  static final String NAME = "Name.properties";
  static final String STATUS = "Status.properties";

  private static final Pattern MEMBER =
      Pattern.compile(
          "(FileProperties|VirtualFolders|TraceFile|TraceHeaders|History)\\.xml"
              + "|(TraceFile|TraceHeaders)\\d*|TraceMap|(Name|Status)\\.properties");

  private DatasetFolder() {}

  /** The files in a folder that have the names of a dataset's parts. */
  static List<Path> members(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(DatasetFolder::isMember).sorted().toList();
    }
  }

  private static boolean isMember(Path file) {
    return MEMBER.matcher(String.valueOf(file.getFileName())).matches()
        && Files.isRegularFile(file);
  }

  /** Whether a path is a dataset's own folder, not a link to one, with nothing else in it. */
  static boolean holdsOnlyADataset(Path path) throws IOException {
    if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.allMatch(DatasetFolder::isMember)
          && ParsetReader.read(path.resolve(PROPERTIES))
              .set("FileProperties")
              .flatMap(set -> set.par("AxisLengths"))
              .isPresent();
    } catch (DataException e) {
      return false;
    }
  }
}
