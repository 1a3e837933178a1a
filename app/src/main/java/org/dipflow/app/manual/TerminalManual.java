package org.dipflow.app.manual;

import java.util.List;
import org.dipflow.flows.internal.stage.FilterOptions;
import org.dipflow.spi.param.Parameter;

/** The steps' help, as text for a terminal. */
public final class TerminalManual {
  private static final int WIDTH = 96;

  private TerminalManual() {}

  /** One line for each step. */
  public static String index(List<StepPage> pages) {
    int width = pages.stream().mapToInt(page -> page.name().length()).max().orElse(0);
    var text = new StringBuilder();
    StepPage.byKind(pages)
        .forEach(
            (kind, group) -> {
              text.append(kind).append('\n');
              group.forEach(
                  page ->
                      text.append(
                          String.format(
                              "  %-" + width + "s  %s\n", page.name(), page.info().summary())));
              text.append('\n');
            });
    return text.append("'dipflow steps NAME' shows a step's parameters and an example.\n")
        .toString();
  }

  /** A step's manual page. */
  public static String page(StepPage page) {
    var text = new StringBuilder(page.name() + ": " + page.info().summary() + "\n\n");
    for (String paragraph : page.info().description().strip().split("\n\\s*\n", -1)) {
      text.append(paragraph.startsWith(" ") ? paragraph.indent(2) : wrap(paragraph, 2))
          .append('\n');
    }
    text.append("Example\n").append(page.example().indent(2));
    section(text, "Parameters", page.parameters());
    section(
        text,
        "Common options of every filter",
        page.isFilter() ? FilterOptions.beside(page.parameters()) : List.of());
    section(
        text,
        "Further parameters of 'dipflow design " + page.name() + "'",
        page.designParameters());
    return text.append("\nFrom ").append(page.origin()).append(".\n").toString();
  }

  private static void section(StringBuilder text, String title, List<Parameter<?>> parameters) {
    if (!parameters.isEmpty()) {
      text.append('\n').append(title).append('\n');
    }
    for (Parameter<?> parameter : parameters) {
      String fallback =
          parameter.isRequired()
              ? "; required"
              : parameter.fallback().map(value -> "; default " + value).orElse("");
      text.append("  ")
          .append(parameter.name())
          .append(": ")
          .append(parameter.type().description())
          .append(fallback)
          .append('\n');
      text.append(wrap(parameter.help(), 6));
    }
  }

  private static String wrap(String paragraph, int indent) {
    var text = new StringBuilder();
    int lineStart = 0;
    for (String word : paragraph.strip().split("\\s+", -1)) {
      if (text.length() > lineStart
          && text.length() - lineStart + word.length() >= WIDTH - indent) {
        lineStart = text.append('\n').length();
      }
      text.append(text.length() > lineStart ? " " : "").append(word);
    }
    return text.toString().indent(indent);
  }
}
