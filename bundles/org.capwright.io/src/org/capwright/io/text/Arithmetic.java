package org.capwright.io.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;

/** Works out one typed value by recursive descent. No character is ever passed over. */
final class Arithmetic {
  private static final int LONGEST = 400;
  private static final Pattern TOKEN =
      Pattern.compile("(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[-+]?\\d+)?|\\p{L}+|[^\\s\\p{Z}]");

  /** Drawings in inches write one and a half so, but arithmetic would make it a half. */
  private static final Pattern MIXED_FRACTION = Pattern.compile("\\d[- ]\\d+/\\d+\\s*(in|\")");

  private static final Map<String, Double> MILLIMETRES =
      Map.of(
          "µm", 1e-3, "μm", 1e-3, "um", 1e-3, "mm", 1.0, "cm", 10.0, "m", 1e3, "in", 25.4, "\"",
          25.4, "ft", 304.8, "'", 304.8);
  private static final Map<String, Double> DEGREES =
      Map.of("deg", 1.0, "°", 1.0, "rad", 180 / Math.PI);

  /** A number, and the power of length and of angle in its unit. */
  private record Value(double number, double length, double angle) {
    static Value plain(double number) {
      return new Value(number, 0, 0);
    }

    boolean isPlain() {
      return length == 0 && angle == 0;
    }

    boolean isLike(Value other) {
      return length == other.length && angle == other.angle;
    }

    Value times(Value other) {
      return new Value(number * other.number, length + other.length, angle + other.angle);
    }

    Value over(Value other) {
      return new Value(number / other.number, length - other.length, angle - other.angle);
    }

    Value power(double exponent) {
      return new Value(Math.pow(number, exponent), length * exponent, angle * exponent);
    }
  }

  private final Quantity wanted;
  private final Supplier<LengthUnit> modelUnit;
  private final List<String> tokens;
  private int at;

  Arithmetic(String text, Quantity wanted, Supplier<LengthUnit> modelUnit) {
    this.wanted = wanted;
    this.modelUnit = modelUnit;
    String plain =
        text.toLowerCase(Locale.ROOT).replace('−', '-').replace('×', '*').replace('÷', '/');
    if (plain.length() > LONGEST) {
      throw new InputException("it has more than " + LONGEST + " characters");
    }
    if (MIXED_FRACTION.matcher(plain).find()) {
      throw new InputException("write a mixed fraction as in (1+1/2) in");
    }
    tokens = TOKEN.matcher(plain).results().map(MatchResult::group).toList();
  }

  double value() {
    Value value = sum();
    if (at < tokens.size()) {
      throw unexpected();
    }
    if (!value.isPlain()
        && !value.isLike(
            new Value(1, wanted == Quantity.LENGTH ? 1 : 0, wanted == Quantity.ANGLE ? 1 : 0))) {
      throw new InputException("its unit is not that of " + wanted.description);
    }
    return value.number;
  }

  /** A term without a unit is in the model's, so that "+ 1 in" can follow a value that is shown. */
  private Value sum() {
    Value sum = product();
    while (next().equals("+") || next().equals("-")) {
      double sign = tokens.get(at++).equals("+") ? 1 : -1;
      Value term = product();
      if (!sum.isPlain() && !term.isPlain() && !sum.isLike(term)) {
        throw new InputException("it adds values of different kinds");
      }
      Value kind = sum.isPlain() ? term : sum;
      sum = finite(new Value(sum.number + sign * term.number, kind.length, kind.angle));
    }
    return sum;
  }

  private Value product() {
    Value product = withUnit(signed());
    while (next().equals("*") || next().equals("/")) {
      if (tokens.get(at++).equals("*")) {
        product = finite(product.times(withUnit(signed())));
      } else {
        Value divisor = signed();
        // 3/4 in is a length, and 3 in / 4 in a ratio.
        boolean isFraction = product.isPlain() && !next().equals("%");
        product =
            finite(isFraction ? withUnit(product.over(divisor)) : product.over(withUnit(divisor)));
      }
    }
    return product;
  }

  private Value signed() {
    if (take("-")) {
      return signed().times(Value.plain(-1));
    }
    if (take("+")) {
      return signed();
    }
    Value base = atom();
    if (!take("^")) {
      return base;
    }
    Value exponent = signed();
    if (!exponent.isPlain()) {
      throw new InputException("an exponent has no unit");
    }
    return finite(base.power(exponent.number));
  }

  private Value atom() {
    if (take("pi") || take("π")) {
      return Value.plain(Math.PI);
    }
    boolean isRoot = take("sqrt");
    if (take("(")) {
      Value inside = sum();
      if (!take(")")) {
        throw unexpected();
      }
      return isRoot ? finite(inside.power(0.5)) : inside;
    }
    if (isRoot || !next().matches("[.,]?\\d.*")) {
      throw unexpected();
    }
    return finite(Value.plain(Double.parseDouble(tokens.get(at++).replace(',', '.'))));
  }

  private Value withUnit(Value value) {
    String unit = next();
    if (MILLIMETRES.containsKey(unit)) {
      at++;
      return finite(
          value.times(new Value(MILLIMETRES.get(unit) / modelUnit.get().millimetres(), 1, 0)));
    }
    if (DEGREES.containsKey(unit)) {
      at++;
      return finite(value.times(new Value(DEGREES.get(unit), 0, 1)));
    }
    return wanted == Quantity.NUMBER && take("%") ? value.over(Value.plain(100)) : value;
  }

  private String next() {
    return at < tokens.size() ? tokens.get(at) : "";
  }

  private boolean take(String token) {
    boolean found = next().equals(token);
    at += found ? 1 : 0;
    return found;
  }

  private InputException unexpected() {
    if (at < tokens.size()) {
      return new InputException(WordReader.quote(next()) + " does not belong there");
    }
    return new InputException(tokens.isEmpty() ? "it is empty" : "it is incomplete");
  }

  private static Value finite(Value value) {
    if (!Double.isFinite(value.number)) {
      throw new InputException("it has no finite value");
    }
    return value;
  }
}
