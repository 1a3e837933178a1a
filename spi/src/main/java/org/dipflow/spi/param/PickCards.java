package org.dipflow.spi.param;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dipflow.spi.UsageException;

/**
 * Turns picks that are not written in columns into a table: the parameter files of Seismic Unix's
 * {@code sunmo}, and the HANDVEL or VFUNC cards of Disco and Focus.
 */
final class PickCards {
  private static final Pattern PAR =
      Pattern.compile("(?im)^[^#\\n]*?(?<![\\w-])vnmo\\h*=\\h*[\"']?[\\d.+]");
  private static final Pattern CARD = Pattern.compile("(?i)\\h*+\"?(?:HANDVEL|VFUNC)(?![a-z])\"?");
  private static final Pattern HAS_CARD = Pattern.compile("(?m)^" + CARD + "[\\h,;]*\\d");
  private static final Pattern ASSIGNMENT = Pattern.compile("(?<![\\w-])(\\w++)\\h*+=");
  private static final Pattern GAPS = Pattern.compile("[\\s\\h,;\"'\\\\]+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,2})?");
  private static final Pattern TOUCHING = Pattern.compile("\\.\\d++\\.");
  private static final int LONGEST_NUMBER = 40;

  /** Numbers, and the line on which they start. */
  private record Numbers(int line, double[] values) {}

  private final Path file;
  private final List<double[]> rows = new ArrayList<>();
  private final StringBuilder remarks = new StringBuilder();

  private PickCards(Path file) {
    this.file = file;
  }

  /** The picks, if the text has one of these forms. */
  static Optional<TextTable> read(Path file, String text) {
    if (HAS_CARD.matcher(text).find()) {
      return Optional.of(new PickCards(file).handvel(text.lines().toList()));
    }
    return PAR.matcher(text).find()
        ? Optional.of(new PickCards(file).par(text.lines().toList()))
        : Optional.empty();
  }

  /** The n-th tnmo and the n-th vnmo belong to the n-th value of cdp. Times are seconds. */
  private TextTable par(List<String> lines) {
    List<Numbers> cdps = new ArrayList<>();
    List<Numbers> times = new ArrayList<>();
    List<Numbers> velocities = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      int number = i + 1;
      var joined = new StringBuilder(withoutComment(lines.get(i)));
      while (endsOpen(joined) && i + 1 < lines.size()) {
        joined.append(' ').append(withoutComment(lines.get(++i)));
      }
      String line = joined.toString();
      Matcher name = ASSIGNMENT.matcher(line);
      boolean more = name.find();
      if (!more && NUMBER.matcher(line.strip()).lookingAt() && !velocities.isEmpty()) {
        throw fault(number, "these numbers belong to no name; end the line before with a comma");
      }
      remarks.append(more ? "" : line + "\n");
      while (more) {
        String parameter = name.group(1).toLowerCase(Locale.ROOT);
        int from = name.end();
        more = name.find();
        String list = line.substring(from, more ? name.start() : line.length());
        // A command line goes on with its files.
        list = list.split("[<>|]", 2)[0];
        switch (parameter) {
          case "cdp" -> cdps.add(new Numbers(number, numbers(list, number)));
          case "tnmo" -> times.add(new Numbers(number, numbers(list, number)));
          case "vnmo" -> velocities.add(new Numbers(number, numbers(list, number)));
          default -> {}
        }
      }
    }
    double[] places = cdps.stream().flatMapToDouble(each -> Arrays.stream(each.values())).toArray();
    if (times.isEmpty() && velocities.size() == 1 && velocities.get(0).values().length == 1) {
      times.add(new Numbers(1, new double[1]));
    }
    if (times.size() != velocities.size() || velocities.size() != Math.max(1, places.length)) {
      throw new UsageException(
          "%s has %s values of cdp, %s lists tnmo and %s lists vnmo; give one of each list for each cdp"
              .formatted(file, places.length, times.size(), velocities.size()));
    }
    for (int k = 0; k < times.size(); k++) {
      double[] t = times.get(k).values();
      double[] v = velocities.get(k).values();
      if (t.length != v.length || t.length == 0) {
        throw fault(
            velocities.get(k).line(),
            "there are " + t.length + " times and " + v.length + " velocities");
      }
      for (int j = 0; j < t.length; j++) {
        rows.add(
            places.length == 0 ? new double[] {t[j], v[j]} : new double[] {places[k], t[j], v[j]});
      }
    }
    return table(places.length == 0 ? List.of() : List.of("cdp"), TextTable.Form.SU_PAR);
  }

  private static boolean endsOpen(CharSequence line) {
    return !line.isEmpty() && ",\\".indexOf(line.charAt(line.length() - 1)) >= 0;
  }

  private String withoutComment(String line) {
    int hash = line.indexOf('#');
    remarks.append(hash < 0 ? "" : line.substring(hash) + "\n");
    return (hash < 0 ? line : line.substring(0, hash)).stripTrailing();
  }

  /**
   * A card with the CDP, perhaps followed by its x and y, or with an inline and a crossline. Pairs
   * of time and velocity follow, up to the next card of any kind.
   */
  private TextTable handvel(List<String> lines) {
    double[] place = {};
    int keys = 0;
    int opened = 0;
    int first = 0;
    for (int number = 1; number <= lines.size(); number++) {
      String line = withoutComment(lines.get(number - 1));
      Matcher card = CARD.matcher(line);
      String start = GAPS.matcher(line).replaceAll(" ").strip();
      if (card.lookingAt()) {
        requirePairs(opened, first);
        double[] given = numbers(line.substring(card.end()), number);
        int own = given.length == 2 ? 2 : 1;
        if (given.length == 0 || given.length > 3 || (keys != 0 && keys != own)) {
          throw fault(
              number, "give every HANDVEL card a CDP, or every one an inline and a crossline");
        }
        keys = own;
        place = Arrays.copyOf(given, keys);
        opened = number;
        first = rows.size();
      } else if (start.isEmpty() || "*!".indexOf(start.charAt(0)) >= 0 || opened == 0) {
        remarks.append(line).append('\n');
      } else if (start.matches("\\p{L}{3}.*")) {
        place = new double[0];
      } else if (place.length == 0) {
        throw fault(number, "these numbers follow no HANDVEL card");
      } else {
        addPairs(place, numbers(parted(line), number), number);
      }
    }
    requirePairs(opened, first);
    return table(keys == 2 ? List.of("", "") : List.of("cdp"), TextTable.Form.HANDVEL);
  }

  /** Numbers that fill their eight columns of a card have no space between them. */
  private static String parted(String line) {
    return TOUCHING.matcher(line).find() ? line.replaceAll(".{8}", "$0 ") : line;
  }

  private void requirePairs(int card, int first) {
    if (card > 0 && rows.size() == first) {
      throw fault(card, "no times and velocities follow this card");
    }
  }

  private void addPairs(double[] place, double[] numbers, int line) {
    if (numbers.length % 2 != 0) {
      throw fault(line, numbers.length + " numbers make no pairs of time and velocity");
    }
    for (int i = 0; i < numbers.length; i += 2) {
      // Zeros fill up a function's last card.
      if (numbers[i] != 0 || numbers[i + 1] != 0) {
        rows.add(
            DoubleStream.concat(Arrays.stream(place), Arrays.stream(numbers, i, i + 2)).toArray());
      }
    }
  }

  private double[] numbers(String list, int line) {
    return GAPS.splitAsStream(Numeral.plain(list))
        .filter(word -> !word.isEmpty())
        .mapToDouble(
            word -> {
              if (word.length() > LONGEST_NUMBER || !NUMBER.matcher(word).matches()) {
                throw fault(
                    line,
                    "expected a number, not '%s'"
                        .formatted(word.substring(0, Math.min(word.length(), LONGEST_NUMBER))));
              }
              return Double.parseDouble(word);
            })
        .toArray();
  }

  private TextTable table(List<String> keys, TextTable.Form form) {
    if (rows.isEmpty()) {
      throw new UsageException(file + " has no times and velocities");
    }
    List<ColumnHeading> headings = new ArrayList<>();
    keys.forEach(key -> headings.add(new ColumnHeading(key, "")));
    headings.add(new ColumnHeading("time", ""));
    headings.add(new ColumnHeading("velocity", ""));
    List<TableColumn> columns =
        IntStream.range(0, headings.size())
            .mapToObj(
                k ->
                    new TableColumn(
                        headings.get(k), rows.stream().mapToDouble(row -> row[k]).toArray()))
            .toList();
    return new TextTable(columns, remarks.toString(), form, 0, List.of());
  }

  private UsageException fault(int line, String cause) {
    return new UsageException(file + ":" + line + ": " + cause);
  }
}
