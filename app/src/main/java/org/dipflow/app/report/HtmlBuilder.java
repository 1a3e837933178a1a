package org.dipflow.app.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** Builds a page. All text and attribute values are escaped, so users' words stay words. */
final class HtmlBuilder {
  private final StringBuilder page = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts an element. Attributes are names and values in turn. */
  HtmlBuilder open(String tag, Object... attributes) {
    open.push(tag);
    return start(tag, attributes, ">");
  }

  /** Ends the innermost element. */
  HtmlBuilder close() {
    page.append("</").append(open.pop()).append('>');
    return this;
  }

  /** An element with no content. */
  HtmlBuilder empty(String tag, Object... attributes) {
    return start(tag, attributes, "/>");
  }

  /** An element that holds only text. */
  HtmlBuilder element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  HtmlBuilder text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> page.append("&amp;");
        case '<' -> page.append("&lt;");
        case '>' -> page.append("&gt;");
        case '"' -> page.append("&quot;");
        default -> page.append(Character.isISOControl(c) && c != '\n' ? ' ' : c);
      }
    }
    return this;
  }

  /** Markup of our own, never a user's. */
  HtmlBuilder trusted(String markup) {
    page.append(markup);
    return this;
  }

  /** A table with a row of headings, unless that is empty. */
  HtmlBuilder table(String style, List<String> headings, List<List<String>> rows) {
    open("table", "class", style);
    if (!headings.isEmpty()) {
      open("tr");
      headings.forEach(heading -> element("th", heading));
      close();
    }
    for (List<String> row : rows) {
      open("tr");
      row.forEach(cell -> element("td", cell));
      close();
    }
    return close();
  }

  private HtmlBuilder start(String tag, Object[] attributes, String end) {
    page.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      page.append(' ').append(attributes[i]).append("=\"");
      text(String.valueOf(attributes[i + 1]));
      page.append('"');
    }
    page.append(end);
    return this;
  }

  /** A number with a fixed count of decimals. */
  static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
