package org.dipflow.plugin.basic;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dipflow.spi.UsageException;
import org.dipflow.spi.data.HeaderKey;
import org.dipflow.spi.param.Dimension;
import org.dipflow.spi.param.Names;
import org.dipflow.spi.param.Scope;
import org.dipflow.spi.param.Types;
import org.dipflow.spi.param.Value;

/** Reads an {@link HeaderExpression} by recursive descent. */
final class ExpressionParser {
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_DEPTH = 40;
  private static final Pattern POSITION =
      Pattern.compile("\\d+:\\w+|byte\\d+(:\\w+)?", Pattern.CASE_INSENSITIVE);
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern UNIT = Pattern.compile("[a-zA-Zµμ]+(/(s|ms|ns|m|km|ft)\\b)?");
  private static final Pattern NAME = Pattern.compile("[a-zA-Z_]\\w*");
  private static final List<Dimension> DIMENSIONS =
      List.of(
          Dimension.LENGTH,
          Dimension.TIME,
          Dimension.VELOCITY,
          Dimension.SLOWNESS,
          Dimension.ANGLE);
  private static final Map<String, DoubleUnaryOperator> UNARY =
      Map.of(
          "abs",
          Math::abs,
          "sqrt",
          Math::sqrt,
          "sign",
          Math::signum,
          "floor",
          Math::floor,
          "ceil",
          Math::ceil,
          "round",
          x -> Math.floor(x + 0.5),
          "sin",
          x -> Math.sin(Math.toRadians(x)),
          "cos",
          x -> Math.cos(Math.toRadians(x)));
  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of("hypot", Math::hypot, "min", Math::min, "max", Math::max);

  /**
   * An expression with what it reads.
   *
   * @param usesPlace whether it names {@code index} or {@code count}
   */
  record Parsed(HeaderExpression expression, boolean usesPlace, boolean usesHeader) {}

  private final String text;
  private final Scope scope;
  private int at;
  private int depth;
  private boolean usesPlace;
  private boolean usesHeader;

  private ExpressionParser(String text, Scope scope) {
    this.text = text;
    this.scope = scope;
  }

  static Parsed parse(String text, Scope scope) {
    if (text.length() > MAX_LENGTH) {
      throw new UsageException(
          "an expression may have "
              + MAX_LENGTH
              + " characters; split it over several keys or steps");
    }
    var parser = new ExpressionParser(text.replace('−', '-').replace('\u00a0', ' ').strip(), scope);
    HeaderExpression expression = parser.sum();
    if (parser.at < parser.text.length()) {
      throw parser.expected("one of + - * / %");
    }
    return new Parsed(expression, parser.usesPlace, parser.usesHeader);
  }

  private HeaderExpression sum() {
    HeaderExpression left = product();
    while (true) {
      if (take('+')) {
        left = combine(left, product(), Double::sum);
      } else if (take('-')) {
        left = combine(left, product(), (a, b) -> a - b);
      } else {
        return left;
      }
    }
  }

  private HeaderExpression product() {
    HeaderExpression left = factor();
    while (true) {
      if (take('*')) {
        left = combine(left, factor(), (a, b) -> a * b);
      } else if (take('/')) {
        left = combine(left, factor(), (a, b) -> a / b);
      } else if (take('%')) {
        left = combine(left, factor(), (a, b) -> a - b * Math.floor(a / b));
      } else {
        return left;
      }
    }
  }

  private HeaderExpression factor() {
    if (++depth > MAX_DEPTH) {
      throw new UsageException("an expression may nest " + MAX_DEPTH + " deep");
    }
    HeaderExpression factor = take('-') ? map(factor(), x -> -x) : take('+') ? factor() : operand();
    depth--;
    return factor;
  }

  private HeaderExpression operand() {
    if (take('(')) {
      return closed(sum());
    }
    return take(POSITION)
        .map(this::key)
        .or(() -> take(NUMBER).map(this::quantity))
        .or(() -> take(NAME).map(name -> named(name.toLowerCase(Locale.ROOT))))
        .orElseThrow(() -> expected("a number, a header key or '('"));
  }

  private HeaderExpression quantity(String digits) {
    double value =
        Double.parseDouble(digits) * take(UNIT).map(ExpressionParser::sizeOf).orElse(1.0);
    return (header, index, count) -> value;
  }

  private static double sizeOf(String unit) {
    return DIMENSIONS.stream()
        .flatMapToDouble(dimension -> dimension.sizeOf(unit).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "'" + unit + "' after a number is no unit; to multiply, write * before it"));
  }

  private HeaderExpression named(String name) {
    if (take('(')) {
      return call(name);
    }
    if (name.equals("index") || name.equals("count")) {
      usesPlace = true;
      return name.equals("index")
          ? (header, index, count) -> index
          : (header, index, count) -> count;
    }
    return key(name);
  }

  private HeaderExpression call(String name) {
    DoubleUnaryOperator unary = UNARY.get(name);
    if (unary != null) {
      return closed(map(sum(), unary));
    }
    DoubleBinaryOperator binary = BINARY.get(name);
    if (binary == null) {
      throw new UsageException(
          Names.unknown(
              "function",
              name,
              Stream.concat(UNARY.keySet().stream(), BINARY.keySet().stream()).sorted().toList()));
    }
    HeaderExpression first = sum();
    if (!take(',')) {
      throw expected("a comma (within { }, put the whole expression in quotes)");
    }
    return closed(combine(first, sum(), binary));
  }

  private HeaderExpression key(String name) {
    HeaderKey key = Types.headerKey().parse(new Value.Text(name), scope);
    usesHeader = true;
    return (header, index, count) -> header.get(key);
  }

  private HeaderExpression closed(HeaderExpression inside) {
    if (!take(')')) {
      throw expected("')'");
    }
    return inside;
  }

  private static HeaderExpression map(HeaderExpression x, DoubleUnaryOperator function) {
    return (header, index, count) -> function.applyAsDouble(x.at(header, index, count));
  }

  private static HeaderExpression combine(
      HeaderExpression a, HeaderExpression b, DoubleBinaryOperator operator) {
    return (header, index, count) ->
        operator.applyAsDouble(a.at(header, index, count), b.at(header, index, count));
  }

  private boolean take(char symbol) {
    boolean found = at < text.length() && text.charAt(at) == symbol;
    if (found) {
      advanceTo(at + 1);
    }
    return found;
  }

  private Optional<String> take(Pattern token) {
    Matcher matcher = token.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    advanceTo(matcher.end());
    return Optional.of(matcher.group());
  }

  private void advanceTo(int next) {
    at = next;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private UsageException expected(String what) {
    String place = at < text.length() ? "before '" + text.substring(at) + "' in" : "at the end of";
    return new UsageException("expected " + what + " " + place + " '" + text + "'");
  }
}
