package org.dipflow.io.javaseis;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dipflow.spi.DataException;

/** A named set of parameters and nested sets: the syntax of every JavaSeis XML file. */
record Parset(String name, List<Par> pars, List<Parset> sets) {
  /** A parameter. Its text is kept as written, so that a copy needs no knowledge of its type. */
  record Par(String name, String type, String text) {
    static Par of(String name, String type, Object value) {
      return new Par(name, type, " " + item(value) + " ");
    }

    /** One item a line, since jseisio takes a line for one item. */
    static Par list(String name, String type, Stream<?> values) {
      String lines =
          values.map(value -> "      " + item(value) + "\n").collect(Collectors.joining());
      return new Par(name, type, "\n" + lines + "    ");
    }

    private static String item(Object value) {
      String text = value.toString().replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
      return text.matches("[^\\s\"\\\\]+")
          ? text
          : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** The items, which white space parts unless it is in double quotes. */
    List<String> items() {
      List<String> items = new ArrayList<>();
      int at = 0;
      while (at < text.length()) {
        if (Character.isWhitespace(text.charAt(at))) {
          at++;
          continue;
        }
        boolean quoted = text.charAt(at) == '"';
        var item = new StringBuilder();
        for (at += quoted ? 1 : 0; at < text.length(); at++) {
          char next = text.charAt(at);
          if (quoted ? next == '"' : Character.isWhitespace(next)) {
            break;
          }
          boolean escape = quoted && next == '\\' && at + 1 < text.length();
          item.append(escape ? unescape(text.charAt(++at)) : next);
        }
        at++;
        items.add(item.toString());
      }
      return items;
    }

    private static char unescape(char code) {
      return "bfnrt".indexOf(code) >= 0 ? ' ' : code;
    }
  }

  static Parset of(String name, Par... pars) {
    return new Parset(name, List.of(pars), List.of());
  }

  Optional<Par> par(String key) {
    return pars.stream().filter(par -> par.name.equals(key)).findFirst();
  }

  Optional<Parset> set(String key) {
    return sets.stream().filter(set -> set.name.equals(key)).findFirst();
  }

  /** A copy in which a parameter comes last, in place of any of its name. */
  Parset with(Par par) {
    Stream<Par> others = pars.stream().filter(each -> !each.name.equals(par.name));
    return new Parset(name, Stream.concat(others, Stream.of(par)).toList(), sets);
  }

  /** A parameter's items; none if it is absent. */
  List<String> items(String key) {
    return par(key).map(Par::items).orElse(List.of());
  }

  /** A parameter as one string; empty if it is absent. */
  String text(String key) {
    return String.join(" ", items(key));
  }

  /** A whole number that must be there, within bounds. */
  long whole(String key, long min, long max) {
    return whole(key, text(key), min, max);
  }

  /** One item of a parameter as a whole number within bounds. */
  long whole(String key, String item, long min, long max) {
    if (item.matches("[-+]?\\d{1,18}")) {
      long value = Long.parseLong(item);
      if (value >= min && value <= max) {
        return value;
      }
    }
    throw fault(key, item, "a whole number from " + min + " to " + max);
  }

  /** The error for a parameter that has a wrong value. */
  DataException fault(String key, String found, String wanted) {
    String shown = found.length() > 60 ? found.substring(0, 60) + "..." : found;
    return new DataException(
        "%s in the XML set %s is %s, and must be %s; correct it, or restore the file"
            .formatted(key, name, found.isEmpty() ? "missing" : "'" + shown + "'", wanted));
  }

  /** The set as a file, with no XML declaration, as JavaSeis has it. */
  byte[] toXml() {
    var xml = new StringBuilder();
    append(xml, "");
    return xml.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void append(StringBuilder xml, String indent) {
    xml.append("%s<parset name=\"%s\">\n".formatted(indent, attribute(name)));
    for (Par par : pars) {
      xml.append(
          "%s  <par name=\"%s\" type=\"%s\">%s</par>\n"
              .formatted(indent, attribute(par.name), attribute(par.type), escape(par.text)));
    }
    sets.forEach(set -> set.append(xml, indent + "  "));
    xml.append(indent).append("</parset>\n");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String attribute(String text) {
    return escape(text).replace("\"", "&quot;");
  }
}
