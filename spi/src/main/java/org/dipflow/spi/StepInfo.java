package org.dipflow.spi;

/**
 * A step's manual page.
 *
 * @param name lower case, with hyphens
 * @param summary one line
 * @param description plain paragraphs, parted by blank lines
 * @param example one flow-file entry that runs as it stands, such as {@code agc: {window: 500 ms}}
 */
public record StepInfo(String name, Kind kind, String summary, String description, String example) {
  /** Checks the name. */
  public StepInfo {
    if (!name.matches("[a-z][a-z0-9-]*")) {
      throw new IllegalArgumentException("a step's name is lower case with hyphens, not " + name);
    }
  }

  /** What a step does in a flow. */
  public enum Kind {
    /** Starts a flow: a {@link Source}. */
    SOURCE,
    /** Keeps the gather's shape and takes the common options: a {@link Filter}. */
    FILTER,
    /** May change anything: a {@link Transform}. */
    TRANSFORM
  }
}
