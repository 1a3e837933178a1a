package org.dipflow.app.manual;

import java.util.List;
import java.util.stream.Collectors;
import org.dipflow.flows.internal.stage.FilterOptions;
import org.dipflow.spi.param.Parameter;

/** The step reference, as Markdown. */
public final class MarkdownReference {
  private MarkdownReference() {}

  /** Every step's page. */
  public static String markdown(List<StepPage> pages) {
    var text =
        new StringBuilder(
            "# Steps\n\nMade by `dipflow steps --markdown`. Every filter also takes the [common options](#common-options).\n");
    StepPage.byKind(pages)
        .forEach(
            (kind, group) -> {
              text.append("\n| ").append(kind).append(" | |\n|---|---|\n");
              group.forEach(
                  page ->
                      text.append("| [")
                          .append(page.name())
                          .append("](#")
                          .append(page.name())
                          .append(") | ")
                          .append(cell(page.info().summary()))
                          .append(" |\n"));
            });
    text.append("\n## Common options\n").append(table(FilterOptions.ALL));
    StepPage.byKind(pages).values().stream()
        .flatMap(List::stream)
        .forEach(
            page -> {
              text.append("\n## ")
                  .append(page.name())
                  .append("\n\n")
                  .append(page.info().summary())
                  .append("\n\n")
                  .append(page.info().description().strip());
              text.append("\n\n```yaml\n")
                  .append(page.example())
                  .append("\n```\n")
                  .append(table(page.parameters()));
              if (!page.designParameters().isEmpty()) {
                text.append("\n`dipflow design ")
                    .append(page.name())
                    .append("` also takes:\n")
                    .append(table(page.designParameters()));
              }
            });
    return text.toString();
  }

  private static String table(List<Parameter<?>> parameters) {
    return parameters.isEmpty()
        ? ""
        : parameters.stream()
            .map(
                parameter ->
                    "| `"
                        + parameter.name()
                        + "` | "
                        + cell(parameter.type().description())
                        + " | "
                        + (parameter.isRequired()
                            ? "required"
                            : parameter.fallback().map(value -> "`" + value + "`").orElse(""))
                        + " | "
                        + cell(parameter.help())
                        + " |\n")
            .collect(
                Collectors.joining(
                    "", "\n| parameter | accepts | default | meaning |\n|---|---|---|---|\n", ""));
  }

  private static String cell(String text) {
    return text.replace("|", "\\|").replace("*", "\\*").replace("<", "&lt;").replace('\n', ' ');
  }
}
