package org.capwright.kernel.colouring;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.SurfacePoint;

/** Colours a surface by a number, with a legend. Where there is no number it is grey. */
public final class ValueMap implements Colouring {
  /** The most colours that a ramp can have. */
  public static final int MAX_COLOURS = 9;

  private static final List<Integer> RAINBOW =
      List.of(0x2440d8, 0x19bde0, 0x46c85a, 0xf7de2a, 0xe3301f);

  private final String title;
  private final String unit;
  private final Range range;
  private final Gauge gauge;
  private final boolean isLocal;
  private final Marks marks;

  private record Marks(List<Integer> colours, Optional<Range> alert, OptionalDouble line) {}

  private ValueMap(
      String title, String unit, Range range, Gauge gauge, boolean isLocal, Marks marks) {
    this.title = title;
    this.unit = unit;
    this.range = range;
    this.gauge = gauge;
    this.isLocal = isLocal;
    this.marks = marks;
  }

  /**
   * Maps a value that is quick to find from the shape at a point alone. It shows at once, also on a
   * surface that has just been edited.
   *
   * @param unit such as "mm"; empty for a plain number
   * @param range the values at the ends of the ramp, until the user sets others
   */
  public static ValueMap local(
      String title, String unit, Range range, ToDoubleFunction<SurfacePoint> value) {
    Gauge gauge = (patch, u, v, point) -> value.applyAsDouble(point);
    return new ValueMap(title, unit, range, gauge, true, plain());
  }

  /**
   * Maps a value that is slow to find, or holds for one surface only. It is found in the
   * background, at fewer points.
   */
  public static ValueMap of(String title, String unit, Range range, Gauge gauge) {
    return new ValueMap(title, unit, range, gauge, false, plain());
  }

  /** Returns this with other values at the ends of the ramp. */
  public ValueMap withRange(Range other) {
    return new ValueMap(title, unit, other, gauge, isLocal, marks);
  }

  /** Returns this with the values of another gauge. */
  public ValueMap withGauge(Gauge other) {
    return new ValueMap(title, unit, range, other, isLocal, marks);
  }

  /**
   * Returns this with a ramp of 2 to 9 colours as 0xRRGGBB, from low to high, in place of blue to
   * red.
   */
  public ValueMap withColours(int... rgb) {
    if (rgb.length < 2 || rgb.length > MAX_COLOURS) {
      throw new IllegalArgumentException("A ramp needs 2 to " + MAX_COLOURS + " colours");
    }
    return with(new Marks(IntStream.of(rgb).boxed().toList(), marks.alert, marks.line));
  }

  /** Returns this with some values in plain red, whatever the range: those that break a limit. */
  public ValueMap withAlert(Range values) {
    return with(new Marks(marks.colours, Optional.of(values), marks.line));
  }

  /** Returns this with a line drawn where the surface has a value. */
  public ValueMap withLine(double value) {
    return with(new Marks(marks.colours, marks.alert, OptionalDouble.of(value)));
  }

  /** Returns the name of the value. */
  public String title() {
    return title;
  }

  /** Returns its unit. */
  public String unit() {
    return unit;
  }

  /** Returns the values at the ends of the ramp. Those beyond have the end colours. */
  public Range range() {
    return range;
  }

  /** Returns what gives the values. */
  public Gauge gauge() {
    return gauge;
  }

  /** Tells whether it was made by {@link #local}. */
  public boolean isLocal() {
    return isLocal;
  }

  /** Returns the ramp, from low to high. */
  public List<Integer> colours() {
    return marks.colours;
  }

  /** Returns the values that are plain red. */
  public Optional<Range> alert() {
    return marks.alert;
  }

  /** Returns the value along which a line is drawn. */
  public OptionalDouble line() {
    return marks.line;
  }

  private ValueMap with(Marks other) {
    return new ValueMap(title, unit, range, gauge, isLocal, other);
  }

  private static Marks plain() {
    return new Marks(RAINBOW, Optional.empty(), OptionalDouble.empty());
  }
}
