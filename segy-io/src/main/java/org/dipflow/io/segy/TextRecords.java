package org.dipflow.io.segy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Text records: 3200 bytes of EBCDIC or ASCII, in 40 cards of 80 characters. */
final class TextRecords {
  static final int RECORD = 3200;
  static final int CARD = 80;
  static final Charset EBCDIC = Charset.forName("IBM037");

  private TextRecords() {}

  /** The encoding in which some bytes are the more legible; EBCDIC if neither is. */
  static Charset charsetOf(byte[] bytes, int from, int length) {
    return legible(bytes, from, length, StandardCharsets.ISO_8859_1)
            > legible(bytes, from, length, EBCDIC)
        ? StandardCharsets.ISO_8859_1
        : EBCDIC;
  }

  private static int legible(byte[] bytes, int from, int length, Charset charset) {
    int count = 0;
    for (char c : new String(bytes, from, length, charset).toCharArray()) {
      count += c == ' ' || (c < 127 && Character.isLetterOrDigit(c)) ? 1 : 0;
    }
    return count;
  }

  static String decode(byte[] bytes, int from, int length) {
    return new String(bytes, from, length, charsetOf(bytes, from, length));
  }

  /**
   * A record's text. A stanza's heading tells the encoding better than the data that follows it.
   */
  static String decode(byte[] record) {
    for (Charset charset : List.of(EBCDIC, StandardCharsets.ISO_8859_1)) {
      if (new String(record, 0, 2, charset).equals("((")) {
        return new String(record, charset);
      }
    }
    return decode(record, 0, record.length);
  }

  /** Whether bytes start as text does, and so are no trace header. */
  static boolean startsLegibly(byte[] bytes) {
    return bytes.length >= CARD
        && decode(Arrays.copyOf(bytes, CARD))
                .chars()
                .filter(c -> (c >= ' ' && c < 127) || c == '\n' || c == '\r')
                .count()
            > 0.9 * CARD;
  }

  /** Whether a record has a stanza, named in lower case and without spaces. */
  static boolean hasStanza(byte[] record, String name) {
    return decode(record).replace(" ", "").toLowerCase(Locale.ROOT).contains("((seg:" + name);
  }

  /**
   * A record's lines: its cards, or what its own line ends part. Control characters become spaces.
   */
  static List<String> lines(byte[] record) {
    String text = decode(record);
    boolean cards =
        IntStream.range(0, RECORD / CARD).filter(i -> text.charAt(i * CARD) == 'C').count() > 20;
    List<String> lines = new ArrayList<>();
    if (cards || text.indexOf('\n') < 0) {
      for (int at = 0; at < RECORD; at += CARD) {
        lines.add(text.substring(at, at + CARD));
      }
    } else {
      // Padding also ends a line, so that cards written into it stand alone.
      lines.addAll(
          List.of(text.split("\r?\n|\\x00+| (?=C[ \\d]\\d " + HistoryCards.NAME + ")", -1)));
    }
    lines.replaceAll(TextRecords::printable);
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  private static String printable(String line) {
    char[] chars = line.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars).stripTrailing();
  }
}
