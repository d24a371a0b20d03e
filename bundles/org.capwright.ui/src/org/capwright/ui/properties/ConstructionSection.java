package org.capwright.ui.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.model.Document;
import org.capwright.surfacing.ConstructionInfo;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.SurfaceReport;
import org.capwright.surfacing.Surfacer;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.LatestTask;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.ui.support.Wording;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The construction that covers the one selected face or node, chosen from those that apply. */
public final class ConstructionSection extends FieldSection {
  private static final String AUTOMATIC = Texts.get("ConstructionSection.automatic");

  private final LatestTask search = new LatestTask();

  /**
   * All that the choices depend on. Finding them may derive caps, and a drag changes none of this.
   */
  private List<Object> searchedFor = List.of();

  private List<ConstructionInfo> found = List.of();

  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    Label cover = valueRow(parent, Texts.get("ConstructionSection.coveredBy"));
    String name = Texts.get("ConstructionSection.construction");
    ChoiceField<String> field = choiceRow(parent, name, Wording::construction, this::choose);
    return selection -> {
      cover.setText(cover(selection));
      showChoices(selection, field);
    };
  }

  @Override
  public void dispose() {
    search.abandon();
    super.dispose();
  }

  private void choose(DocumentSelection selection, String id) {
    Optional<String> choice = Optional.of(id).filter(any -> !any.equals(AUTOMATIC));
    selection.document().chooseConstruction(selection.elements(), choice);
  }

  private void showChoices(DocumentSelection selection, ChoiceField<String> field) {
    Document document = selection.document();
    SurfaceOptions options = document.options();
    int[] faces = selection.elements().faces();
    int[] nodes = selection.elements().nodes();
    List<Object> wanted = List.of(selection, options, document.topology());
    if (wanted.equals(searchedFor)) {
      return;
    }
    boolean samePlace = searchedFor.contains(selection);
    searchedFor = wanted;
    search.abandon();
    if (faces.length + nodes.length != 1) {
      field.show(List.of(), "");
      return;
    }
    boolean isFace = faces.length == 1;
    int place = isFace ? faces[0] : nodes[0];
    String chosen =
        (isFace ? options.faceChoices() : options.nodeChoices()).getOrDefault(place, AUTOMATIC);
    // Emptying the list at each choice would take the keyboard's focus from it.
    if (!samePlace) {
      found = List.of();
    }
    field.show(ids(chosen), chosen);
    ControlMesh mesh = document.mesh().orElseThrow();
    Surfacer surfacer = document.extensions().surfacer();
    Function<Progress, List<ConstructionInfo>> work =
        progress ->
            isFace
                ? surfacer.choicesForFace(mesh, options, place, progress)
                : surfacer.choicesForNode(mesh, options, place, progress);
    Consumer<List<ConstructionInfo>> show =
        applying -> {
          found = applying;
          field.show(ids(chosen), chosen);
        };
    search.start(
        new Task<>(Texts.get("ConstructionSection.findingConstructions"), work, show)
            .onRefusal(reason -> show.accept(List.of())));
  }

  /** A choice that no longer applies, or is not installed, stays in the list. */
  private List<String> ids(String chosen) {
    return Stream.of(
            Stream.of(AUTOMATIC), found.stream().map(ConstructionInfo::id), Stream.of(chosen))
        .flatMap(ids -> ids)
        .distinct()
        .toList();
  }

  private static String cover(DocumentSelection selection) {
    int[] faces = selection.elements().faces();
    int[] nodes = selection.elements().nodes();
    Optional<SurfaceReport> built =
        selection.document().surface().current().flatMap(LiveSurface::report);
    if (built.isEmpty() || faces.length + nodes.length != 1) {
      return "";
    }
    int face = faces.length == 1 ? faces[0] : Integer.MIN_VALUE;
    int node = nodes.length == 1 ? nodes[0] : Integer.MIN_VALUE;
    Stream<String> fallbacks =
        built.get().fallbacks().stream()
            .filter(fallback -> fallback.face() == face)
            .map(fallback -> Texts.get("ConstructionSection.plainRefinement"));
    Stream<String> caps =
        built.get().caps().stream()
            .filter(cap -> cap.face() == face || cap.node() == node)
            .map(cap -> Wording.construction(cap.construction()));
    return Stream.concat(fallbacks, caps)
        .findFirst()
        .orElse(Texts.get("ConstructionSection.noCap"));
  }
}
