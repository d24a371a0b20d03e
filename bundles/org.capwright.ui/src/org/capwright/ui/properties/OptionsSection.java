package org.capwright.ui.properties;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.ui.DocumentSection;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.widgets.Composite;

/**
 * The highest degree, the angle tolerance, and the sharpness from which an edge is a true crease.
 */
public final class OptionsSection extends DocumentSection {
  private static final int BICUBIC = 3;
  private static final String TOLERANCE = Texts.get("OptionsSection.angleTolerance");
  private static final String SHARP_FROM = Texts.get("OptionsSection.sharpFrom");

  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    label(parent, Texts.get("OptionsSection.highestDegree"));
    var degree =
        new ChoiceField<Integer>(
            parent,
            Texts.get("OptionsSection.highestDegree"),
            String::valueOf,
            to -> set(old -> old.withMaxDegree(to)));
    label(parent, Texts.get("OptionsSection.angleToleranceLabel"));
    var tolerance =
        new NumberField(
            parent,
            TOLERANCE,
            text -> set(old -> old.withAngleTolerance(Numbers.angle(TOLERANCE, text))));
    label(parent, SHARP_FROM);
    var sharpFrom =
        new NumberField(
            parent,
            SHARP_FROM,
            text -> set(old -> old.withSharpFrom(Numbers.require(SHARP_FROM, text))));

    return selection -> {
      SurfaceOptions options = selection.document().options();
      int lowest = options.continuity() == Continuity.G2 ? 7 : BICUBIC;
      degree.show(IntStream.rangeClosed(lowest, 9).boxed().toList(), options.maxDegree());
      tolerance.show(options.angleTolerance(), options.maxDegree() == BICUBIC);
      sharpFrom.show(options.sharpFrom(), true);
    };
  }

  private void set(UnaryOperator<SurfaceOptions> update) {
    change(s -> s.document().setOptions(update.apply(s.document().options())));
  }
}
