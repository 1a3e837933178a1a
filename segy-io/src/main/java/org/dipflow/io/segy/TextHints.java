package org.dipflow.io.segy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of a SEG-Y file says of its units. */
record TextHints(List<String> lines) {
  static final String PICOSECONDS = "times are in picoseconds for microseconds";
  static final String MICROSECONDS = "times are in the standard units";

  private static final String DISTANCES = "distances are in ";
  private static final Pattern RADAR = Pattern.compile("radar|\\bgpr\\b");
  private static final Pattern LOCATION =
      Pattern.compile("(?s)\\(\\( *seg: *location data.*?\\)\\)(.*?)(?:\\(\\(|\\z)");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?m)^(?!.*(?:ellipsoid|vertical|parameter)).*unit[^=\\n]*=.*?\\b(?:(foot|feet|ft)|met(?:re|er)s?)\\b");

  static String statement(SegyOptions.Units units) {
    return DISTANCES + units.name().toLowerCase(Locale.ROOT);
  }

  private Optional<String> latest(String one, String other) {
    return HistoryCards.statements(lines).stream()
        .filter(each -> each.equals(one) || each.equals(other))
        .reduce((earlier, later) -> later);
  }

  boolean saysPicoseconds() {
    return latest(PICOSECONDS, MICROSECONDS)
        .map(PICOSECONDS::equals)
        .orElseGet(() -> HistoryCards.foreignText(lines).contains("picosec"));
  }

  /** Whether the data may be radar, with nothing said of its unit of time. */
  boolean suggestsRadar() {
    return latest(PICOSECONDS, MICROSECONDS).isEmpty()
        && RADAR.matcher(HistoryCards.foreignText(lines)).find();
  }

  /** The unit of a location stanza, or of a later statement; it outranks the binary header's. */
  Optional<SegyOptions.Units> units() {
    String feet = statement(SegyOptions.Units.FEET);
    return latest(feet, statement(SegyOptions.Units.METRES))
        .map(feet::equals)
        .or(this::stanzaSaysFeet)
        .map(isFeet -> isFeet ? SegyOptions.Units.FEET : SegyOptions.Units.METRES);
  }

  private Optional<Boolean> stanzaSaysFeet() {
    Matcher stanza = LOCATION.matcher(HistoryCards.foreignText(lines));
    Matcher unit = UNIT.matcher(stanza.find() ? stanza.group(1) : "");
    return unit.find() ? Optional.of(unit.group(1) != null) : Optional.empty();
  }
}
