package org.dipflow.app.manual;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dipflow.spi.param.Parameter;

/** A completion script that knows the commands, their flags, the steps and their parameters. */
public final class ShellCompletion {
  private ShellCompletion() {}

  /**
   * The script for bash and zsh. Names hold only letters, digits and hyphens, so none needs
   * quoting.
   */
  public static String script(Map<String, List<String>> flags, List<StepPage> pages) {
    String flagCases =
        flags.entrySet().stream()
            .map(
                command ->
                    "      "
                        + command.getKey()
                        + ") words='"
                        + String.join(" ", command.getValue())
                        + "' ;;\n")
            .collect(Collectors.joining());
    String stepCases =
        pages.stream()
            .map(
                page ->
                    parameters("apply", page, page.accepted())
                        + page.designer()
                            .map(designer -> parameters("design", page, designer.parameters()))
                            .orElse(""))
            .collect(Collectors.joining());
    return """
        [ -n "${ZSH_VERSION-}" ] && autoload -U +X bashcompinit && bashcompinit
        _dipflow() {
          local word=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]-} words=
          if [ "$COMP_CWORD" -eq 1 ]; then
            words='%s --help --version'
          elif [[ $word == -* ]]; then
            case $command in
        %s    esac
          elif [ "$COMP_CWORD" -eq 2 ]; then
            case $command in
              apply | steps) words='%s' ;;
              design) words='%s' ;;
            esac
          elif [[ ${COMP_WORDS[COMP_CWORD - 1]} != [-=]* ]]; then
            case "$command ${COMP_WORDS[2]}" in
        %s    esac
          fi
          COMPREPLY=($(compgen -W "$words" -- "$word"))
          if [[ ${COMPREPLY[0]-} == *= ]]; then compopt -o nospace 2>/dev/null || true; fi
        }
        complete -o default -F _dipflow dipflow
        """
        .formatted(
            String.join(" ", flags.keySet()),
            flagCases,
            names(pages.stream()),
            names(pages.stream().filter(page -> page.designer().isPresent())),
            stepCases);
  }

  private static String names(Stream<StepPage> pages) {
    return pages.map(StepPage::name).collect(Collectors.joining(" "));
  }

  private static String parameters(String command, StepPage page, List<Parameter<?>> parameters) {
    return "      '"
        + command
        + " "
        + page.name()
        + "') words='"
        + parameters.stream()
            .map(parameter -> parameter.name() + "=")
            .collect(Collectors.joining(" "))
        + "' ;;\n";
  }
}
