package org.capwright.ui.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.capwright.io.LengthUnit;
import org.capwright.mesh.edit.Mirror;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.model.SchemeInfo;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.swt.widgets.Composite;

/** The document's scheme, unit and mirror symmetry. */
public final class SettingsSection extends FieldSection {
  private static final List<Optional<Mirror>> MIRRORS =
      Stream.concat(
              Stream.of(Optional.<Mirror>empty()), Stream.of(Mirror.values()).map(Optional::of))
          .toList();

  @Override
  protected Consumer<DocumentSelection> createRows(Composite parent) {
    ChoiceField<SchemeInfo> scheme =
        choiceRow(
            parent,
            Texts.get("SettingsSection.scheme"),
            SchemeInfo::label,
            (now, to) -> changeScheme(now.document(), to.id()));
    ChoiceField<LengthUnit> unit =
        choiceRow(
            parent,
            Texts.get("SettingsSection.unit"),
            LengthUnit::symbol,
            (now, to) -> now.document().setUnit(to));
    ChoiceField<Optional<Mirror>> mirror =
        choiceRow(
            parent,
            Texts.get("SettingsSection.symmetry"),
            plane -> plane.map(Mirror::plane).orElse(Texts.get("SettingsSection.none")),
            (now, to) -> session(now).setMirror(to));
    return selection -> {
      Document document = selection.document();
      Extensions extensions = document.extensions();
      extensions
          .scheme(document.state().scheme())
          .ifPresent(present -> scheme.show(extensions.schemes(), present));
      unit.show(List.of(LengthUnit.values()), document.unit());
      mirror.show(MIRRORS, document.mirror());
    };
  }

  private static void changeScheme(Document document, String id) {
    if (!id.equals(document.state().scheme())) {
      Task.compute(Texts.get("SettingsSection.changeScheme"), document.contentIn(id))
          .ifPresent(
              content ->
                  document.setContent(Texts.get("SettingsSection.changeScheme"), id, content));
    }
  }
}
