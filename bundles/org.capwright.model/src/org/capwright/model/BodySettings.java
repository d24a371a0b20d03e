package org.capwright.model;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.capwright.kernel.InputException;
import org.capwright.mesh.edit.BodySymmetry;
import org.eclipse.jdt.annotation.Nullable;

/** What a document keeps of a body besides its name. Immutable. */
public final class BodySettings {
  /** Shown, free to change, with no colour or symmetry of its own. */
  public static final BodySettings PLAIN =
      new BodySettings(OptionalInt.empty(), false, false, Optional.empty());

  private final OptionalInt colour;
  private final boolean hidden;
  private final boolean locked;
  private final Optional<BodySymmetry> symmetry;

  private BodySettings(
      OptionalInt colour, boolean hidden, boolean locked, Optional<BodySymmetry> symmetry) {
    this.colour = colour;
    this.hidden = hidden;
    this.locked = locked;
    this.symmetry = symmetry;
  }

  /** Returns its own colour, as 0xRRGGBB. */
  public OptionalInt colour() {
    return colour;
  }

  /** Tells whether it is neither drawn nor picked. */
  public boolean isHidden() {
    return hidden;
  }

  /** Tells whether every change to its shape is refused. */
  public boolean isLocked() {
    return locked;
  }

  /** Returns the symmetry that its edits keep; {@link Workpiece#withSymmetry} sets it. */
  public Optional<BodySymmetry> symmetry() {
    return symmetry;
  }

  /**
   * Returns a copy with another colour, or none.
   *
   * @throws InputException if the colour is not 0xRRGGBB
   */
  public BodySettings withColour(OptionalInt rgb) {
    if (rgb.orElse(0) >>> 24 != 0) {
      throw new InputException("A colour must be from 000000 to ffffff");
    }
    return new BodySettings(rgb, hidden, locked, symmetry);
  }

  /** Returns a copy that is hidden or shown. */
  public BodySettings withHidden(boolean isHidden) {
    return new BodySettings(colour, isHidden, locked, symmetry);
  }

  /** Returns a copy that is locked or free. */
  public BodySettings withLocked(boolean isLocked) {
    return new BodySettings(colour, hidden, isLocked, symmetry);
  }

  BodySettings withSymmetry(Optional<BodySymmetry> kind) {
    return new BodySettings(colour, hidden, locked, kind);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof BodySettings other
        && colour.equals(other.colour)
        && hidden == other.hidden
        && locked == other.locked
        && symmetry.equals(other.symmetry);
  }

  @Override
  public int hashCode() {
    return Objects.hash(colour, hidden, locked, symmetry);
  }
}
