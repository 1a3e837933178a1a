package org.dipflow.flows.internal.write;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;

/**
 * A name that dipflow may write: a dataset, report, picture or flow. Claim it before the work, so
 * that a refusal comes at once, and write it afterwards.
 *
 * <p>It is never an input. It replaces only what was there when it was claimed, and that only with
 * leave. The content is on the disk before it takes the name, with the mode of what it replaces.
 */
public final class OutputPath {
  private static final int MOST_LINKS = 40;

  private final Path shown;
  private final Path target;
  private final List<String> claimed;
  private final Map<String, OutputPath> companions = new LinkedHashMap<>();

  private OutputPath(Path shown, Path target) throws IOException {
    this.shown = shown;
    this.target = target;
    claimed = occupant();
  }

  /**
   * Claims the name of a plain file.
   *
   * @param inputs every file that the command reads
   * @param force whether a file of that name may be replaced
   * @throws UsageException if the name may not be written
   */
  public static OutputPath claim(Path path, Collection<Path> inputs, boolean force)
      throws IOException {
    return claim(path, inputs, force, Files.isRegularFile(path));
  }

  /** The same for any dataset, whose format tells if what is there is of its kind. */
  static OutputPath claim(Path path, Collection<Path> inputs, boolean force, boolean ofItsKind)
      throws IOException {
    var output = new OutputPath(path, real(path));
    for (Path input : inputs) {
      if (Files.exists(input) && output.endangers(input)) {
        throw new UsageException(
            path
                + " is an input of this run, and is never replaced; choose another name for the output");
      }
    }
    if (!output.claimed.isEmpty() && !ofItsKind) {
      throw new UsageException(
          path
              + " exists and is not an output of this kind, so not even --force replaces it; choose another name");
    }
    if (!output.claimed.isEmpty() && !force) {
      throw new UsageException(path + " exists; add --force to replace it");
    }
    return output;
  }

  /** Claims too the plain files whose names are this one's with an ending added. */
  OutputPath withCompanions(List<String> endings, Collection<Path> inputs, boolean force)
      throws IOException {
    for (String ending : endings) {
      companions.put(ending, claim(Path.of(shown + ending), inputs, force));
    }
    return this;
  }

  /** Those files, by their endings. */
  Map<String, OutputPath> companions() {
    return companions;
  }

  private boolean endangers(Path input) throws IOException {
    Path real = input.toRealPath();
    return real.startsWith(target)
        || real.startsWith(StagingFolder.beside(target))
        || (!claimed.isEmpty() && Files.isSameFile(input, target));
  }

  /** Whether two outputs have one name, or one would lie within the other. */
  public static boolean clash(Path one, Path other) throws IOException {
    return real(one).startsWith(real(other)) || real(other).startsWith(real(one));
  }

  /** The path with links resolved, even one that points at a file still to be made. */
  public static Path real(Path path) throws IOException {
    return real(path.toAbsolutePath(), MOST_LINKS);
  }

  private static Path real(Path path, int links) throws IOException {
    Path parent = path.getParent();
    if (Files.exists(path) || parent == null || links == 0) {
      return path.toRealPath();
    }
    Path resolved = real(parent, links).resolve(path.getFileName()).normalize();
    return Files.isSymbolicLink(resolved)
        ? real(resolved.resolveSibling(Files.readSymbolicLink(resolved)), links - 1)
        : resolved;
  }

  /** The path as the user gave it. */
  public Path path() {
    return shown;
  }

  Path target() {
    return target;
  }

  /** Writes the whole file. */
  public void write(byte[] content) throws IOException {
    StagingFolder staging = StagingFolder.open(this, false);
    try {
      try {
        Files.write(staging.data(), content);
      } catch (IOException e) {
        throw failure(shown, e);
      }
      staging.seal();
      staging.commit();
    } finally {
      staging.discard();
    }
  }

  /**
   * Replaces a file of dipflow's own in a staging folder, such as the checkpoint, at one stroke.
   */
  static void writeOwn(Path file, byte[] content) throws IOException {
    Path next = file.resolveSibling(file.getFileName() + ".next");
    try {
      Files.write(next, content);
      sync(next);
      Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Puts finished content on the disk. */
  void seal(Path content) throws IOException {
    try {
      for (Path member : tree(content)) {
        sync(member);
      }
    } catch (IOException e) {
      throw failure(shown, e);
    }
  }

  /**
   * Gives sealed content this name; or a free one beside it, if something has come to stand here.
   *
   * @param aside where a folder that is replaced waits until its successor has the name
   * @return the name that it took
   */
  Path install(Path content, Path aside) throws IOException {
    try {
      Path taken = target;
      if (claimed.isEmpty() || !occupant().equals(claimed)) {
        taken = moveToFreeName(content);
      } else {
        for (Path member : tree(content)) {
          keepMode(target.resolve(content.relativize(member)), member);
        }
        if (Files.isDirectory(target) || Files.isDirectory(content)) {
          Files.move(target, aside);
        }
        Files.move(content, target, StandardCopyOption.ATOMIC_MOVE);
      }
      sync(Objects.requireNonNull(target.getParent()));
      return taken;
    } catch (IOException e) {
      throw failure(shown, e);
    }
  }

  private Path moveToFreeName(Path content) throws IOException {
    String name = String.valueOf(target.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    Path free = target;
    for (int number = 1; ; number++) {
      try {
        return Files.move(content, free);
      } catch (FileAlreadyExistsException e) {
        free = target.resolveSibling(name.substring(0, dot) + "-" + number + name.substring(dot));
      }
    }
  }

  /** What stands under the name now, told so that any change shows; empty if nothing does. */
  private List<String> occupant() throws IOException {
    if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      return List.of();
    }
    List<String> members = new ArrayList<>();
    for (Path member : tree(target)) {
      var now = Files.readAttributes(member, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      members.add(member + " " + now.fileKey() + " " + now.size() + " " + now.lastModifiedTime());
    }
    return members;
  }

  /** A file; or a folder and its entries. */
  private static List<Path> tree(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root, 1)) {
      return all.sorted().toList();
    }
  }

  private static void keepMode(Path old, Path fresh) throws IOException {
    var view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
    if (view == null || !Files.exists(old) || Files.isDirectory(old) != Files.isDirectory(fresh)) {
      return;
    }
    var before = Files.readAttributes(old, PosixFileAttributes.class);
    try {
      view.setPermissions(before.permissions());
      view.setGroup(before.group());
      view.setOwner(before.owner());
    } catch (FileSystemException e) {
      // Some disks have no modes, and not every user may give a file away.
    }
  }

  private static void sync(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
        file.force(true);
      }
      return;
    }
    try (FileChannel folder = FileChannel.open(path)) {
      folder.force(true);
    } catch (IOException e) {
      // Windows and some network file systems cannot sync a folder.
    }
  }

  /** A failed write under the name that the user knows, since the system's message has none. */
  public static IOException failure(Object name, IOException fault) {
    String cause =
        fault instanceof AccessDeniedException
            ? "permission denied"
            : fault instanceof FileSystemException refusal
                ? Objects.requireNonNullElse(
                    refusal.getReason(), refusal.getFile() + " is missing or in the way")
                : fault.getMessage();
    return new IOException("cannot write " + name + ": " + cause, fault);
  }
}
