package org.capwright.ui.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.capwright.model.Extensions;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.ConstructionInfo.Continuity;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.ui.DocumentSection;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.widgets.Composite;

/** How the mesh is covered: the highest degree, and which constructions are asked. */
public final class OptionsSection extends DocumentSection {
  private static final int BICUBIC = 3;
  private static final String TOLERANCE = Texts.get("OptionsSection.angleTolerance");
  private static final String SHARP_FROM = Texts.get("OptionsSection.sharpFrom");

  private enum Use {
    PREFERRED,
    ON,
    OFF;

    String label() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
  }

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
    var uses = new HashMap<ConstructionInfo, ChoiceField<Use>>();
    for (ConstructionInfo info : Extensions.installed().surfacer().constructions()) {
      label(parent, info.id());
      uses.put(
          info,
          new ChoiceField<>(
              parent, info.label(), Use::label, to -> set(old -> with(old, info, to))));
    }
    return selection -> {
      SurfaceOptions options = selection.document().options();
      int lowest = options.continuity() == Continuity.G2 ? 7 : BICUBIC;
      degree.show(IntStream.rangeClosed(lowest, 9).boxed().toList(), options.maxDegree());
      tolerance.show(options.angleTolerance(), options.maxDegree() == BICUBIC);
      sharpFrom.show(options.sharpFrom(), true);
      uses.forEach(
          (info, field) ->
              field.show(
                  info.enabledByDefault() ? List.of(Use.values()) : List.of(Use.PREFERRED, Use.OFF),
                  use(options, info)));
    };
  }

  private void set(UnaryOperator<SurfaceOptions> update) {
    change(s -> s.document().setOptions(update.apply(s.document().options())));
  }

  private static Use use(SurfaceOptions options, ConstructionInfo info) {
    if (options.without().contains(info.id())) {
      return Use.OFF;
    }
    if (options.use().contains(info.id())) {
      return Use.PREFERRED;
    }
    return info.enabledByDefault() ? Use.ON : Use.OFF;
  }

  private static SurfaceOptions with(SurfaceOptions options, ConstructionInfo info, Use wanted) {
    var use = new ArrayList<>(options.use());
    var without = new ArrayList<>(options.without());
    use.remove(info.id());
    without.remove(info.id());
    if (wanted == Use.PREFERRED) {
      use.add(0, info.id());
    } else if (wanted == Use.OFF && info.enabledByDefault()) {
      without.add(info.id());
    }
    return options.withUse(use).withWithout(without);
  }
}
