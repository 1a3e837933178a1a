package org.dipflow.io.segy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dipflow.spi.DataException;

/**
 * The text of an RSF header: words parted by white space, of which those with "=" set a key. Double
 * quotes protect spaces, and a key's last value counts.
 */
final class RsfHeader {
  /** Ends a header whose array follows it. It counts only at the start of a line. */
  static final String MARK = "\f\f\4";

  /** The longest header. Each program adds some 200 bytes. */
  static final int MAX_BYTES = 16 << 20;

  // Madagascar cuts a line after 1023 bytes, and reads the rest as another.
  private static final int LONGEST_LINE = 1000;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
  private static final Pattern OWN_KEY = Pattern.compile("(?<!\\S)(in|n1|data_format|esize)=\\S");

  private final String source;
  private final List<String> lines = new ArrayList<>();
  private final Map<String, String> values = new HashMap<>();
  private long length;
  private boolean marked;

  private RsfHeader(String source) {
    this.source = source;
  }

  /** Whether the first bytes of a file or pipe are the text of a header. */
  static boolean starts(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1).replace("\u00ef\u00bb\u00bf", "");
    String header = text.contains(MARK) ? text.substring(0, text.indexOf(MARK)) : text;
    return header.indexOf(0) < 0 && OWN_KEY.matcher(header).find();
  }

  /** Reads a header, and leaves a buffered stream at the array, if one follows. */
  static RsfHeader read(InputStream in, String source) throws IOException {
    var header = new RsfHeader(source);
    var line = new ByteArrayOutputStream();
    for (int next = in.read(), number = 1; next >= 0 || line.size() > 0; next = in.read()) {
      if (next == 0 || ++header.length > MAX_BYTES) {
        throw header.fault(
            next == 0
                ? "line " + number + " is not text; this is no RSF header, or its end mark is lost"
                : "the header is longer than the limit of " + (MAX_BYTES >> 20) + " MB");
      }
      if (next < 0 || next == '\n') {
        header.add(decode(line.toByteArray()), number++);
        line.reset();
        continue;
      }
      line.write(next);
      if (line.size() == MARK.length() && line.toString(StandardCharsets.ISO_8859_1).equals(MARK)) {
        header.marked = true;
        break;
      }
    }
    return header;
  }

  private static String decode(byte[] line) {
    String text = new String(line, StandardCharsets.UTF_8);
    return text.contains("\ufffd")
        ? new String(line, StandardCharsets.ISO_8859_1)
        : text.replace("\ufeff", "");
  }

  /** Keeps each key on a line of its own, and the other words of a line together. */
  private void add(String line, int number) {
    List<String> remark = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    boolean quoted = false;
    for (int start = 0, i = 0; i <= line.length(); i++) {
      if (i < line.length() && (quoted || line.charAt(i) > ' ')) {
        quoted ^= line.charAt(i) == '"';
        continue;
      }
      if (i > start) {
        String word = line.substring(start, i);
        (word.contains("=") ? keys : remark).add(word);
      }
      start = i + 1;
    }
    if (quoted) {
      throw fault("a double quote on line " + number + " is not closed");
    }
    if (!remark.isEmpty()) {
      lines.add(String.join(" ", remark));
    }
    for (String word : keys) {
      lines.add(word);
      String value = word.substring(word.indexOf('=') + 1);
      int open = value.indexOf('"');
      int close = value.lastIndexOf('"');
      values.put(keyOf(word), open < close ? value.substring(open + 1, close) : value);
    }
  }

  private static String keyOf(String line) {
    return line.substring(0, Math.max(0, line.indexOf('=')));
  }

  /** What messages call the header. */
  String source() {
    return source;
  }

  /** Where the array starts, if it follows the header. */
  long length() {
    return length;
  }

  /** Whether the array follows the header. */
  boolean isPacked() {
    if (dataName().equals("stdin") && !marked) {
      throw fault("in=\"stdin\" says that the samples follow the header, but it ends without them");
    }
    return dataName().equals("stdin");
  }

  /** The value of {@code in}. */
  String dataName() {
    return text("in").orElseThrow(() -> fault("the header has no in=, which names the samples"));
  }

  /** The keys and remarks, one to a line. */
  List<String> lines() {
    return Collections.unmodifiableList(lines);
  }

  /** A key's value, unless it is absent or empty. */
  Optional<String> text(String key) {
    return Optional.ofNullable(values.get(key)).filter(value -> !value.isBlank());
  }

  /** A key's finite number. */
  Optional<Double> number(String key) {
    return text(key)
        .map(
            value -> {
              double number = parse(value.strip());
              if (!Double.isFinite(number)) {
                throw fault(key + "=" + excerpt(value) + " is no number");
              }
              return number;
            });
  }

  /** A decimal number; NaN for any other text. */
  static double parse(String text) {
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  /** Text that is short enough for a message. */
  static String excerpt(String text) {
    return text.length() > 60 ? text.substring(0, 60) + "..." : text;
  }

  /** A fault in this dataset. */
  DataException fault(String message) {
    return new DataException(source + ": " + message);
  }

  /** The lines to hand on, without the keys that a pattern names. */
  String inherited(Pattern superseded) {
    return lines.stream()
        .filter(line -> fits(line) && !superseded.matcher(keyOf(line)).matches())
        .map(line -> (line.contains("=") ? "\t" : "") + line.replaceAll("\\p{Cc}", " ") + "\n")
        .collect(Collectors.joining());
  }

  private static boolean fits(String line) {
    return line.getBytes(StandardCharsets.UTF_8).length <= LONGEST_LINE;
  }

  /** Whether a text can stand unchanged between quotes. */
  static boolean canQuote(String text) {
    return text.chars().noneMatch(c -> c == '"' || Character.isISOControl(c)) && fits(text);
  }

  /** A line that sets a key to a number. */
  static String entry(String key, double number) {
    BigDecimal rounded = new BigDecimal(number).round(new MathContext(12));
    return "\t" + key + "=" + rounded.stripTrailingZeros().toPlainString() + "\n";
  }

  /** A line that sets a key to a text, which is made harmless unless it {@link #canQuote}. */
  static String entry(String key, String text) {
    return "\t" + key + "=\"" + (canQuote(text) ? text : harmless(text)) + "\"\n";
  }

  /** A line of history, in which no text can set a key. */
  static String remark(String text) {
    return harmless(text.replace("=", ": ")) + "\n";
  }

  private static String harmless(String text) {
    String plain = text.replace('"', '\'').replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    return fits(plain) ? plain : plain.substring(0, LONGEST_LINE / 4) + "...";
  }
}
