package org.capwright.ui.properties;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.capwright.model.Extensions;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.ui.DocumentSection;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;

/** Which constructions are asked to cover the mesh. Few need this, so it starts folded. */
public final class ConstructionListSection extends DocumentSection {
  private static final int CHOICE_WIDTH = 110;

  private final Map<ConstructionInfo, ChoiceField<Use>> uses = new HashMap<>();

  private enum Use {
    PREFERRED,
    ON,
    OFF;

    String label() {
      return switch (this) {
        case PREFERRED -> Texts.get("ConstructionListSection.preferred");
        case ON -> Texts.get("ConstructionListSection.on");
        case OFF -> Texts.get("ConstructionListSection.off");
      };
    }
  }

  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    List<ConstructionInfo> all = Extensions.installed().surfacer().constructions();
    Set<String> old =
        all.stream().flatMap(info -> info.supersedes().stream()).collect(Collectors.toSet());
    Map<Boolean, List<ConstructionInfo>> byAge =
        all.stream()
            .sorted(Comparator.comparing(ConstructionInfo::label))
            .collect(Collectors.partitioningBy(info -> old.contains(info.id())));
    addGroup(
        parent, Texts.get("ConstructionListSection.current"), byAge.getOrDefault(false, List.of()));
    addGroup(
        parent,
        Texts.get("ConstructionListSection.superseded"),
        byAge.getOrDefault(true, List.of()));
    return selection ->
        uses.forEach(
            (info, field) ->
                field.show(
                    info.enabledByDefault()
                        ? List.of(Use.values())
                        : List.of(Use.PREFERRED, Use.OFF),
                    use(selection.document().options(), info)));
  }

  private void addGroup(Composite parent, String title, List<ConstructionInfo> members) {
    ExpandableComposite group =
        getWidgetFactory()
            .createExpandableComposite(
                parent, ExpandableComposite.TWISTIE | ExpandableComposite.COMPACT);
    group.setText(title);
    // The light theme tints the page after it is made, and passes over this title.
    group.addListener(
        SWT.Paint,
        event -> {
          if (!group.getBackground().equals(parent.getBackground())) {
            group.setBackground(parent.getBackground());
          }
        });
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(group);
    Composite rows = getWidgetFactory().createComposite(group);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(5, 2).applyTo(rows);
    group.setClient(rows);
    for (ConstructionInfo info : members) {
      Label label = getWidgetFactory().createLabel(rows, info.label(), SWT.WRAP);
      GridDataFactory.swtDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(CHOICE_WIDTH, SWT.DEFAULT)
          .applyTo(label);
      var field =
          new ChoiceField<Use>(
              rows,
              info.label(),
              Use::label,
              to ->
                  change(
                      now -> now.document().setOptions(with(now.document().options(), info, to))));
      field.fixWidth(CHOICE_WIDTH);
      uses.put(info, field);
    }
    group.addExpansionListener(
        IExpansionListener.expansionStateChangedAdapter(event -> reflow(group)));
  }

  private static void reflow(Composite changed) {
    for (Composite around = changed; around != null; around = around.getParent()) {
      if (around instanceof ScrolledComposite page) {
        page.layout(true, true);
        page.setMinHeight(page.getContent().computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        return;
      }
    }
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
