package org.capwright.io;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.InputException;

/** The choices for writing a file. A writer uses those that its format has room for. Immutable. */
public final class ExportOptions {
  /** Millimetres, packed faces, and a chord tolerance that follows the size of the surface. */
  public static final ExportOptions DEFAULT =
      new ExportOptions(
          "part",
          face -> "",
          face -> OptionalInt.empty(),
          LengthUnit.MILLIMETRE,
          OptionalDouble.empty(),
          true,
          false,
          Optional.empty());

  private final String name;
  private final IntFunction<String> partNames;
  private final IntFunction<OptionalInt> partColours;
  private final LengthUnit unit;
  private final OptionalDouble chordTolerance;
  private final boolean packed;
  private final boolean igesSolids;
  private final Optional<BSplineSurface> face;

  private ExportOptions(
      String name,
      IntFunction<String> partNames,
      IntFunction<OptionalInt> partColours,
      LengthUnit unit,
      OptionalDouble chordTolerance,
      boolean packed,
      boolean igesSolids,
      Optional<BSplineSurface> face) {
    this.name = name;
    this.partNames = partNames;
    this.partColours = partColours;
    this.unit = unit;
    this.chordTolerance = chordTolerance;
    this.packed = packed;
    this.igesSolids = igesSolids;
    this.face = face;
  }

  /** Returns the name that the file gives to the model. */
  public String name() {
    return name;
  }

  /** Returns the name of the part that a control face belongs to, or "" if it has none. */
  public String partName(int face) {
    return partNames.apply(face);
  }

  /** Returns the colour of the part that a control face belongs to, as 0xRRGGBB, if it has one. */
  public OptionalInt partColour(int face) {
    return partColours.apply(face);
  }

  /** Returns the unit that the file states. Coordinates are written as they are, never scaled. */
  public LengthUnit unit() {
    return unit;
  }

  /** Returns how far triangles may lie from the surface, or nothing if the writer is to choose. */
  public OptionalDouble chordTolerance() {
    return chordTolerance;
  }

  /** Tells whether patches are joined into larger B-spline faces, where that keeps the shape. */
  public boolean isPacked() {
    return packed;
  }

  /** Tells whether IGES gets each closed part as a solid, and not as loose surfaces. */
  public boolean hasIgesSolids() {
    return igesSolids;
  }

  /** Returns a copy that gives IGES solids (entity 186), which not every system reads, or not. */
  public ExportOptions withIgesSolids(boolean solids) {
    return new ExportOptions(
        name, partNames, partColours, unit, chordTolerance, packed, solids, face);
  }

  /** Returns a copy that names the parts: it takes a control face to its {@link #partName}. */
  public ExportOptions withPartNames(IntFunction<String> names) {
    return new ExportOptions(
        name, names, partColours, unit, chordTolerance, packed, igesSolids, face);
  }

  /** Returns a copy that colours the parts: it takes a control face to its {@link #partColour}. */
  public ExportOptions withPartColours(IntFunction<OptionalInt> colours) {
    return new ExportOptions(
        name, partNames, colours, unit, chordTolerance, packed, igesSolids, face);
  }

  /** Returns a copy that joins patches into larger faces, or does not. */
  public ExportOptions withPacking(boolean pack) {
    return new ExportOptions(
        name, partNames, partColours, unit, chordTolerance, pack, igesSolids, face);
  }

  /** Returns the surface that STEP and IGES take as their only face, if there is one. */
  public Optional<BSplineSurface> face() {
    return face;
  }

  /**
   * Returns a copy with a {@link #face}: clamped, and of the same shape and sense as the patches.
   */
  public ExportOptions withFace(BSplineSurface whole) {
    return new ExportOptions(
        name, partNames, partColours, unit, chordTolerance, packed, igesSolids, Optional.of(whole));
  }

  /** Returns a copy with another name for the model. */
  public ExportOptions withName(String newName) {
    return new ExportOptions(
        newName, partNames, partColours, unit, chordTolerance, packed, igesSolids, face);
  }

  /** Returns a copy that states another unit. Coordinates are not scaled. */
  public ExportOptions withUnit(LengthUnit newUnit) {
    return new ExportOptions(
        name, partNames, partColours, newUnit, chordTolerance, packed, igesSolids, face);
  }

  /**
   * Sets the chord tolerance, in the model's unit.
   *
   * @throws InputException unless the distance is positive and finite
   */
  public ExportOptions withChordTolerance(double distance) {
    if (!(distance > 0) || Double.isInfinite(distance)) {
      throw new InputException("the chord tolerance must be a positive distance, not " + distance);
    }
    return new ExportOptions(
        name, partNames, partColours, unit, OptionalDouble.of(distance), packed, igesSolids, face);
  }
}
