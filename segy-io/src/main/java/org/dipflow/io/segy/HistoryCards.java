package org.dipflow.io.segy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Records a flow in a text header, on cards that were blank.
 *
 * <p>A step's card starts with {@code dipflow:} and goes on in cards that start with {@code
 * dipflow+}. Cards that start with {@code dipflow=} state units for the reader; users' text can
 * never start a card, so it cannot pass for one.
 */
final class HistoryCards {
  static final String NAME = "dipflow";

  private static final int CARDS = TextRecords.RECORD / TextRecords.CARD;
  private static final int WIDTH = TextRecords.CARD - "C01 dipflow: ".length();
  private static final int TEXT_WIDTH = TextRecords.CARD - "C01 ".length();

  // Another format's text leaves two cards to the history.
  private static final int FOREIGN_CARDS = CARDS - 4;

  private static final Pattern CLOSING =
      Pattern.compile(" *(SEG.Y.REV[\\d.]+|END (TEXTUAL HEADER|EBCDIC))");
  private static final Pattern BLANK =
      Pattern.compile("(?:[Cc] ?[ \\d]?\\d?)?[ \\x00]*[\\r\\n]{0,2}");
  private static final Pattern OWN = Pattern.compile("C[ \\d]\\d " + NAME + "([:+=]) (.*)");

  private final List<String> statements;
  private final List<String> steps;

  /** A history of steps, after statements to the reader. */
  HistoryCards(List<String> statements, List<String> steps) {
    this.statements = statements;
    this.steps = steps.stream().map(HistoryCards::plain).toList();
  }

  /** Printable ASCII in which no stanza can start. */
  private static String plain(String line) {
    return line.replaceAll("\\p{Cc}", " ")
        .replaceAll("[^ -~]", "?")
        .replaceAll("\\((?= *\\()", "[");
  }

  /** The statements in some lines of text, the latest last. */
  static List<String> statements(List<String> lines) {
    return lines.stream()
        .map(OWN::matcher)
        .filter(card -> card.matches() && card.group(1).equals("="))
        .map(card -> card.group(2))
        .toList();
  }

  /** The lines that others wrote, as one text in lower case. */
  static String foreignText(List<String> lines) {
    return lines.stream()
        .filter(line -> !OWN.matcher(line).matches())
        .collect(Collectors.joining("\n"))
        .toLowerCase(Locale.ROOT);
  }

  /** A text header of a revision with another format's text, and extended records for the rest. */
  static List<byte[]> newRecords(List<String> lines, int revision) {
    List<String> texts = new ArrayList<>();
    for (String line : lines) {
      String text = line.replaceFirst("^C[ \\d]\\d ?", "").stripTrailing();
      for (int at = 0; at < text.length() && !CLOSING.matcher(text).matches(); at += TEXT_WIDTH) {
        texts.add(plain(text.substring(at, Math.min(text.length(), at + TEXT_WIDTH))));
      }
    }
    List<String> first = new ArrayList<>(texts.subList(0, Math.min(texts.size(), FOREIGN_CARDS)));
    first.addAll(Collections.nCopies(CARDS - 2 - first.size(), ""));
    first.addAll(List.of(revision == 2 ? "SEG-Y_REV2.0" : "SEG Y REV1", "END TEXTUAL HEADER"));
    var header = new StringBuilder();
    for (int i = 0; i < CARDS; i++) {
      header.append(card(i, first.get(i)));
    }
    List<byte[]> records = new ArrayList<>();
    records.add(header.toString().getBytes(TextRecords.EBCDIC));
    for (int at = FOREIGN_CARDS; at < texts.size(); at += CARDS - 1) {
      records.add(
          stanza(
              "Further text",
              texts.subList(at, Math.min(texts.size(), at + CARDS - 1)),
              TextRecords.EBCDIC));
    }
    return records;
  }

  private static byte[] stanza(String title, List<String> cards, Charset charset) {
    var text =
        new StringBuilder(String.format(Locale.ROOT, "%-80s", "((" + NAME + ": " + title + "))"));
    for (int i = 0; i < cards.size(); i++) {
      text.append(card(i + 1, cards.get(i)));
    }
    return text.append(" ".repeat(TextRecords.RECORD - text.length())).toString().getBytes(charset);
  }

  private static String card(int index, String text) {
    String card = (index < 9 ? "C " : "C") + (index + 1) + " " + text;
    return (card + " ".repeat(TextRecords.CARD)).substring(0, TextRecords.CARD);
  }

  /** Writes into a header's blank cards, and tells whether there were enough. */
  boolean writeInto(byte[] header) {
    Charset charset = TextRecords.charsetOf(header, 0, header.length);
    String text = new String(header, charset);
    List<Integer> blank =
        IntStream.range(0, CARDS)
            .filter(
                i ->
                    BLANK
                        .matcher(text.substring(i * TextRecords.CARD, (i + 1) * TextRecords.CARD))
                        .matches())
            .boxed()
            .toList();
    int least = statements.size() + Math.min(1, steps.size());
    // The last two cards are meant for the revision and the end mark.
    List<Integer> free = blank.stream().filter(i -> i < CARDS - 2).toList();
    free = free.size() < least ? blank : free;
    if (free.size() < least) {
      return false;
    }
    List<String> cards = cards(free.size());
    // Start after the last text if there is room, and otherwise as late as will do.
    int first = Math.max(0, free.size() - 1);
    while (first > 0 && free.get(first - 1) == free.get(first) - 1) {
      first--;
    }
    first = Math.min(first, free.size() - cards.size());
    for (int i = 0; i < cards.size(); i++) {
      int index = free.get(first + i);
      System.arraycopy(
          card(index, cards.get(i)).getBytes(charset),
          0,
          header,
          index * TextRecords.CARD,
          TextRecords.CARD);
    }
    return true;
  }

  /** The history as an extended text record. */
  byte[] asRecord(Charset charset) {
    return stanza("Processing history", cards(CARDS - 1), charset);
  }

  /** At most so many cards: long steps are cut first, and then the steps share cards. */
  private List<String> cards(int room) {
    List<String> cards = new ArrayList<>();
    statements.forEach(statement -> cards.add(NAME + "= " + statement));
    int left = room - cards.size();
    if (steps.size() > left) {
      int share = Math.max(24, left * WIDTH / steps.size() - 2);
      wrap(
          steps.stream().map(step -> cut(step, share)).collect(Collectors.joining("; ")),
          left,
          cards);
      return cards;
    }
    int each = left;
    while (each > 1 && needed(each) > left) {
      each--;
    }
    for (String step : steps) {
      wrap(step, each, cards);
    }
    return cards;
  }

  private int needed(int each) {
    return steps.stream()
        .mapToInt(step -> Math.min(each, (step.length() + WIDTH - 1) / WIDTH))
        .sum();
  }

  private static void wrap(String step, int most, List<String> cards) {
    String text = cut(step, most * WIDTH);
    for (int at = 0; at < text.length(); at += WIDTH) {
      cards.add(
          NAME + (at == 0 ? ": " : "+ ") + text.substring(at, Math.min(text.length(), at + WIDTH)));
    }
  }

  private static String cut(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length - 3) + "...";
  }
}
