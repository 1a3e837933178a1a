package org.dipflow.dist;

import com.google.gson.JsonElement;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The {@link Promises} of the command line, read from what it prints. */
final class CommandPromises {
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][\\w-]*)  +[A-Z]");
  private static final Pattern FLAG =
      Pattern.compile("(?m)^  (?:(-\\w), |    )(--[\\w-]+)(\\[?=)?");

  private CommandPromises() {}

  /** Every command and its flags. */
  static Promises current() {
    var promises = new Promises();
    String help = Cli.run("--help").out();
    add("dipflow", help, promises);
    for (MatchResult command : COMMAND.matcher(help).results().toList()) {
      add(command.group(1), Cli.run(command.group(1), "--help").out(), promises);
    }
    return promises;
  }

  static void add(String command, String help, Promises promises) {
    Set<String> demands = promises.about(command);
    String usage = help.split("\\R(?! )", 2)[0].replaceFirst("Usage: dipflow( [a-z-]+)?", "");
    while (usage.contains("[")) {
      usage = usage.replaceAll("\\[[^\\[\\]]*\\](\\.\\.\\.)?", "");
    }
    // What stands outside all brackets must be given.
    int arguments = 0;
    for (String word : usage.strip().split("\\s+", -1)) {
      if (word.startsWith("-")) {
        demands.add("!give " + word.split("=", 2)[0]);
      } else if (!word.isEmpty()) {
        demands.add("!give argument " + ++arguments);
      }
    }
    for (MatchResult flag : FLAG.matcher(help).results().toList()) {
      Set<String> traits = promises.about(command + " " + flag.group(2));
      if (flag.group(1) != null) {
        traits.add(flag.group(1));
      }
      if (!"=".equals(flag.group(3))) {
        traits.add("stands alone");
      }
      if (flag.group(3) != null) {
        traits.add("takes a value");
      }
    }
  }

  /** The keys of a JSON answer, which scripts read. */
  static Promises keys(JsonElement answer) {
    var promises = new Promises();
    addKeys("", answer, promises);
    return promises;
  }

  private static void addKeys(String path, JsonElement value, Promises promises) {
    if (value.isJsonObject()) {
      value.getAsJsonObject().asMap().forEach((key, v) -> addKeys(path + "." + key, v, promises));
    } else if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> addKeys(path + "[]", item, promises));
    } else {
      promises.about(path);
    }
  }
}
