package org.dipflow.io.javaseis;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.dipflow.spi.DataException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses an XML file of parameter sets. It accepts no DTD, and so no entities. */
final class ParsetReader extends DefaultHandler {
  private static final int MAX_BYTES = 16 << 20;
  private static final int MAX_DEPTH = 32;

  private final Deque<Parset> open = new ArrayDeque<>(List.of(emptySet("")));
  private final StringBuilder text = new StringBuilder();
  private String name = "";
  private String type = "";
  private int depth;

  private ParsetReader() {}

  /**
   * The root set of a file.
   *
   * @throws DataException if the file is absent, too large or malformed
   */
  static Parset read(Path file) throws IOException {
    Path shown = file.getFileName();
    if (!Files.isRegularFile(file)) {
      throw new DataException(
          shown + " is missing, so this is no JavaSeis dataset, or its writing was not finished");
    }
    if (Files.size(file) > MAX_BYTES) {
      throw new DataException(shown + " is larger than the limit of 16 MB; restore the file");
    }
    var reader = new ParsetReader();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.newSAXParser().parse(new InputSource(new StringReader(decode(file))), reader);
    } catch (SAXException e) {
      String line = e instanceof SAXParseException at ? ", line " + at.getLineNumber() : "";
      throw new DataException(
          shown + line + ": " + e.getMessage() + " Correct it, or restore the file.", e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be made safe", e);
    }
    return reader.open.getLast().sets().stream()
        .findFirst()
        .orElseThrow(() -> new DataException(shown + " holds no parset; restore the file"));
  }

  /** Writers declare no encoding, and jseisio does not escape an ampersand. */
  private static String decode(Path file) throws IOException {
    String xml;
    try {
      xml = Files.readString(file);
    } catch (CharacterCodingException e) {
      xml = Files.readString(file, StandardCharsets.ISO_8859_1);
    }
    return xml.replaceFirst("^\\x{FEFF}", "")
        .replaceAll("&(?!(amp|lt|gt|quot|apos|#\\w{1,8});)", "&amp;");
  }

  private static Parset emptySet(String name) {
    return new Parset(name, new ArrayList<>(), new ArrayList<>());
  }

  @Override
  public void startElement(String uri, String local, String element, Attributes attributes)
      throws SAXException {
    if (++depth > MAX_DEPTH) {
      throw new SAXException("elements are nested deeper than the limit of " + MAX_DEPTH + ".");
    }
    name = Objects.requireNonNullElse(attributes.getValue("name"), "");
    type = Objects.requireNonNullElse(attributes.getValue("type"), "string");
    text.setLength(0);
    if (element.equals("parset")) {
      Parset set = emptySet(name);
      open.getFirst().sets().add(set);
      open.push(set);
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void endElement(String uri, String local, String element) {
    depth--;
    if (element.equals("parset")) {
      open.pop();
    } else if (element.equals("par")) {
      open.getFirst().pars().add(new Parset.Par(name, type, text.toString()));
    }
  }
}
