package org.dipflow.spi;

/**
 * Where a step or a format speaks to the user. Messages that differ only in their numbers are shown
 * once, so it is fine to say the same of every gather.
 */
public interface Log {
  /** Tells what was chosen or assumed. */
  void note(String message);

  /** Tells what may spoil the result, and the remedy. */
  void warn(String message);

  /** A log that drops everything. */
  Log SILENT =
      new Log() {
        @Override
        public void note(String message) {}

        @Override
        public void warn(String message) {}
      };
}
