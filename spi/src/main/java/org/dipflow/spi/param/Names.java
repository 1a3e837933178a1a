package org.dipflow.spi.param;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Words the error for a misspelt name. */
public final class Names {
  private static final int LISTED = 40;

  private Names() {}

  /** Says that a name is unknown, offers the nearest, and lists the known ones if they are few. */
  public static String unknown(String what, String name, Collection<String> known) {
    var message = new StringBuilder("unknown " + what + " '" + name + "'");
    String lower = name.substring(0, Math.min(name.length(), 80)).toLowerCase(Locale.ROOT);
    Optional<String> nearest =
        known.stream()
            .min(Comparator.comparingInt(each -> distance(lower, each)))
            .filter(each -> distance(lower, each) <= Math.max(2, lower.length() / 2));
    message.append(nearest.map(each -> "; did you mean '" + each + "'?").orElse("."));
    if (known.isEmpty()) {
      message.append(" There are none here.");
    } else if (known.size() <= LISTED) {
      message.append(" Known: ").append(String.join(", ", known));
    }
    return message.toString();
  }

  /** Edit distance, in which a swap of neighbours counts 1 and a part of a name is near it. */
  private static int distance(String a, String known) {
    String b = known.toLowerCase(Locale.ROOT);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    int edits = cost[a.length()][b.length()];
    return a.length() > 2 && b.contains(a) ? Math.min(edits, 2) : edits;
  }
}
