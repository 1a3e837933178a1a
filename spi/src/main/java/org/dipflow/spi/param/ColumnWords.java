package org.dipflow.spi.param;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dipflow.spi.data.HeaderKey;

/**
 * The kinds of column that headings name. Names are compared by their letters and digits alone, so
 * that {@code Two-way time}, {@code two_way_time} and {@code TwoWayTime} are one.
 */
enum ColumnWords {
  /** Two-way time at zero offset. */
  TIME(
      "(twoway|2way|zerooffset|vertical|travel|nmo|pick|picked|twt){0,3}"
          + "(t|tzero|times?|twt+|zeit|laufzeit|temps|tiempo|tempo|tijd|tid|czas|время|时间)"
          + "(0|nmo|twt+|twoway|picks?){0,2}(ms|s|sec)?"),
  /** The velocity of a hyperbola, or a bound on it. */
  VELOCITY("(%1$s){0,3}(%2$s)(%1$s){0,3}|rms".formatted(Parts.HYPERBOLIC, Parts.VELOCITY)),
  /** What stands in the same files, and is neither. */
  OTHER_MEASURE(
      "z|tvd.*|.*depth.*|(time)?owt.*|.*(oneway|1way).*|(%1$s)(%2$s)?|(%2$s)(%1$s)"
          .formatted(Parts.LAYERED, Parts.VELOCITY)),
  EASTING("(cdp|cmp|utm)?x(coord?|coordinate)?|east(ing)?"),
  NORTHING("(cdp|cmp|utm)?y(coord?|coordinate)?|north(ing)?"),
  GEOGRAPHIC("(lon|long|lng|longitude|lat|latitude)(dd|wgs84)?"),
  /** Text for people, or an empty column that awaits it. */
  REMARK("(comment|note|remark|description|label|name|status|picker|bemerkung|kommentar)s?"),
  /** What is said of each pick, and so is no key. */
  ATTRIBUTE("semblance|coherenc[ey]|quality|qc|weight|error|uncertainty|eta"),
  OTHER("station|receiver|shot|record|ensemble|gather|id|line|elev(ation)?|freq(uency)?|gain");

  private static final class Parts {
    static final String VELOCITY =
        "v|vels?|velo|veloc|velocity|velocities|speed|geschwindigkeit|vitesse|velocidade?|velocit[aà]"
            + "|snelheid|hastighet|prędkość|скорость|速度";
    static final String HYPERBOLIC =
        "rms|nmo|moveout|stack|stacking|stk|stapel|semb|semblance|pick|picked|final|smooth|smoothed"
            + "|primary|min|minimum|max|maximum|lower|upper|bound|limit|cutoff";
    static final String LAYERED =
        "i|int|intv|interval|dix|av|avg|ave|average|mean|inst|instantaneous";
  }

  // Words that belong to the word after them, and to the word before them.
  private static final Pattern LEADS =
      Pattern.compile(
          "two|one|way|(two|one|2|1)way|zero|zerooffset|vertical|travel|cross|in|%s|%s"
              .formatted(Parts.HYPERBOLIC, Parts.LAYERED));
  private static final Pattern FOLLOWS = Pattern.compile("|in|no|nr|num|number|coord?|coordinate");
  private static final Pattern NUMBERING =
      Pattern.compile("(?<=\\p{L})[ _.-]*(no\\.?|nr\\.?|num|number|#)$");
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\d]");

  @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
  private final Pattern names;

  ColumnWords(String names) {
    this.names = Pattern.compile(names);
  }

  boolean names(String name) {
    return names.matcher(squeezed(name)).matches();
  }

  /** The same for a heading's cell, which may have a unit. */
  boolean heads(String cell) {
    return names(ColumnHeading.read(cell).name());
  }

  private static String squeezed(String name) {
    return NOT_ALPHANUMERIC.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Whether a name is of any kind, or a standard header key. */
  static boolean isKnown(String name) {
    return Stream.of(values()).anyMatch(kind -> kind.names(name)) || standardKey(name).isPresent();
  }

  /** The standard key that a name such as {@code CDP no.} or {@code X-line} means. */
  static Optional<HeaderKey> standardKey(String name) {
    String bare = squeezed(NUMBERING.matcher(name).replaceFirst(""));
    String usual =
        switch (bare) {
          case "il" -> "iline";
          case "xl" -> "xline";
          case "shotpoint" -> "sp";
          case "fieldrecord" -> "fldr";
          default -> bare;
        };
    return Stream.of(name, usual)
        .filter(each -> each.matches("[a-z_]\\w*") && !each.startsWith("byte"))
        .map(HeaderKey::parse)
        .filter(key -> !key.isCustom())
        .findFirst();
  }

  /** Joins the words of a heading that has only spaces between its names, and within them. */
  static List<String> phrases(List<String> words) {
    List<String> phrases = new ArrayList<>();
    boolean open = false;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      int last = phrases.size() - 1;
      boolean leads = i + 1 < words.size() && LEADS.matcher(squeezed(word)).matches();
      boolean follows =
          last >= 0
              && (FOLLOWS.matcher(squeezed(word)).matches()
                  || word.matches("[(\\[].*")
                  || Dimension.of(word).isPresent()
                  || (!leads
                      && isKnown(phrases.get(last) + ColumnHeading.read(word).name())
                      && !isKnown(ColumnHeading.read(word).name()))
                  || squeezed(phrases.get(last) + word).equals("shotpoint"));
      if (open || follows) {
        phrases.set(last, phrases.get(last) + " " + word);
      } else {
        phrases.add(word);
      }
      open = leads;
    }
    return phrases;
  }

  /**
   * The names of so many columns, where a time stands between words that are not known: all before
   * it is one name, and all after it another. Empty if that does not fit.
   */
  static List<String> aroundTime(List<String> phrases, int columns) {
    int time = phrases.stream().takeWhile(each -> !TIME.heads(each)).toList().size();
    if (time >= phrases.size() - 1 || columns != (time == 0 ? 2 : 3)) {
      return List.of();
    }
    return Stream.of(
            phrases.subList(0, time),
            phrases.subList(time, time + 1),
            phrases.subList(time + 1, phrases.size()))
        .filter(words -> !words.isEmpty())
        .map(words -> String.join(" ", words))
        .toList();
  }
}
