package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.colouring.Swatch;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Extensions;
import org.capwright.ui.editor.Session;
import org.capwright.ui.files.Documents;
import org.capwright.ui.support.CapwrightPreferencePage;
import org.capwright.ui.support.Texts;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** A host can translate all of the workbench's own text. */
class TranslationTest extends InWorkbench {
  private static final Pattern LABEL =
      Pattern.compile(
          "<(?!separator|parameter|property |product)[\\w-]+\\s[^>]*?\\b(?:label|name|description|tooltip|mnemonic)=\"([^%][^\"]*)\"");
  private static final Pattern KEY = Pattern.compile("\"%([\\w.]+)\"");

  private final Set<String> seen = new TreeSet<>();

  @Test
  void everyLabelOfAPluginXmlIsAKeyOfItsProperties() throws IOException {
    List<String> faults = new ArrayList<>();
    for (Bundle bundle : PseudoLanguage.ownBundles()) {
      if (bundle.getEntry("plugin.properties") != null) {
        String xml = text(bundle.getEntry("plugin.xml").openStream());
        Properties labels = PseudoLanguage.read(bundle.getEntry("plugin.properties"));
        LABEL.matcher(xml).results().forEach(literal -> faults.add(literal.group(1)));
        KEY.matcher(xml)
            .results()
            .map(key -> key.group(1))
            .filter(key -> !labels.containsKey(key))
            .forEach(faults::add);
      }
    }
    assertEquals(List.of(), faults);
  }

  /** A key is a constant of a class, which begins with the name of a class in that package. */
  @Test
  void everyKeyInAClassIsInTheMessagesOfItsPackage() throws IOException {
    for (Bundle bundle : PseudoLanguage.ownBundles()) {
      for (String path : PseudoLanguage.catalogues(bundle)) {
        Set<String> used = new TreeSet<>();
        for (String type :
            bundle
                .adapt(BundleWiring.class)
                .listResources(
                    path.replace("messages.properties", ""),
                    "*.class",
                    BundleWiring.LISTRESOURCES_LOCAL)) {
          String owner = type.replaceAll(".*/|[$.].*", "");
          Pattern.compile("(?<![\\w/])" + owner + "\\.(?!java\\b)[a-z]\\w*")
              .matcher(text(bundle.getResource(type).openStream()))
              .results()
              .forEach(key -> used.add(key.group()));
        }
        PseudoLanguage.read(bundle.getResource(path))
            .stringPropertyNames()
            .forEach(key -> used.remove(key.replaceFirst("(?<=\\.\\w{1,99})\\..*", "")));
        assertEquals(Set.of(), used, path);
      }
    }
  }

  @Test
  void fieldsLegendsAndStepsHaveTermsInTheCatalogue() throws Exception {
    Set<String> terms = LibraryTerms.of(Extensions.installed());
    assertTrue(
        terms.containsAll(
            List.of(
                "inwards",
                "Reach",
                "Least draft",
                "Wall thickness",
                "Border",
                "Clear Hole",
                "Change Scheme")),
        terms::toString);
    try (var language = new PseudoLanguage()) {
      assertEquals(
          List.of(),
          terms.stream()
              .filter(term -> term.length() > 1 && !Texts.term(term).equals("<<" + term + ">>"))
              .toList(),
          "each needs a line Term.Its_words in ui/support/messages.properties");
    }
  }

  @Test
  void legendsAndStepsAreShownInTheLanguage() throws Exception {
    try (var language = new PseudoLanguage()) {
      Editor editor = Editor.on(sheet());
      Session session = editor.session();
      Ui.run(
          () -> {
            session.document().setUnit(LengthUnit.METRE);
            session.edit(MeshOperations.markHole(true), MeshSelection.ofFaces(0));
            session.shading().choose("continuity");
          });
      assertEquals(List.of("<<Change Unit>>", "<<Mark Hole>>"), editor.stepNames());
      Ui.until("the seams", () -> session.scene().legend().title().equals("<<Seam continuity>>"));
      assertEquals(
          List.of("<<G2>>", "<<Border>>"),
          Ui.get(() -> session.scene().legend().swatches()).stream().map(Swatch::label).toList());
      Ui.run(() -> session.shading().choose("draft"));
      Ui.until("the draft", () -> session.scene().legend().title().equals("<<Draft angle>> (°)"));
    }
  }

  @Test
  void nothingInTheEditorItsViewsAndTheWizardsEscapesAPseudoTranslation() throws Exception {
    try (var language = new PseudoLanguage()) {
      Editor editor = Editor.on(sheet());
      Ui.run(() -> editor.session().selection().select(MeshSelection.ofFaces(0)));
      Ui.control(
          Label.class, "a translated check", label -> label.getText().startsWith("<<No fallbacks"));
      Ui.run(
          () -> {
            collect(editor.part().getSite().getShell());
            var shell = new Shell();
            var preferences = new CapwrightPreferencePage();
            preferences.createControl(shell);
            collect(shell);
            shell.dispose();
            wizards().forEach(this::collect);
          });
      for (String tab : List.of("documentTab", "measuresTab", "gizmoTab", "selectionTab")) {
        Ui.run(
            () -> {
              var view = (PropertySheet) Documents.activePage().findView(IPageLayout.ID_PROP_SHEET);
              ((TabbedPropertySheetPage) view.getCurrentPage())
                  .setSelectedTab("org.capwright.ui." + tab);
              collect(view.getCurrentPage().getControl());
            });
      }
    }
    assertTrue(
        seen.stream().filter(text -> text.contains("<<")).count() > 80, "too little was looked at");
    Set<String> foreign = textFromElsewhere();
    assertEquals(
        List.of(),
        seen.stream()
            .filter(
                text ->
                    !text.contains("<<")
                        && text.matches("(?s).*\\p{L}{3}.*")
                        && !foreign.contains(text.replaceAll("&|:$", "")))
            .toList());
  }

  /** What constants and the registry have read before the language changed. */
  private static Set<String> textFromElsewhere() {
    Set<String> texts = new TreeSet<>(Set.of("Apply", "Restore Defaults"));
    for (Bundle bundle : PseudoLanguage.ownBundles()) {
      for (String path : PseudoLanguage.catalogues(bundle)) {
        PseudoLanguage.read(bundle.getResource(path))
            .values()
            .forEach(text -> texts.add((String) text));
      }
    }
    PseudoLanguage.ownBundles().stream()
        .map(bundle -> bundle.getEntry("plugin.properties"))
        .filter(Objects::nonNull)
        .forEach(
            file -> PseudoLanguage.read(file).values().forEach(text -> texts.add((String) text)));
    return texts;
  }

  private static Stream<IWizardDescriptor> wizards() {
    var workbench = PlatformUI.getWorkbench();
    return Stream.of(
            workbench.getNewWizardRegistry(),
            workbench.getImportWizardRegistry(),
            workbench.getExportWizardRegistry())
        .flatMap(
            registry -> Stream.of(registry.findCategory("org.capwright.ui.wizards").getWizards()));
  }

  private void collect(IWizardDescriptor descriptor) {
    try {
      IWorkbenchWizard wizard = descriptor.createWizard();
      wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
      var dialog = new WizardDialog(null, wizard);
      dialog.create();
      Stream.of(wizard.getPages())
          .forEach(
              page -> {
                seen.addAll(
                    List.of(wizard.getWindowTitle(), page.getTitle(), page.getDescription()));
                collect(page.getControl());
              });
      dialog.close();
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  private void collect(Control control) {
    if (control instanceof Label label) {
      seen.add(label.getText());
    } else if (control instanceof Button button) {
      seen.add(button.getText());
    } else if (control instanceof Text field) {
      seen.add(field.getMessage());
    } else if (control instanceof Combo choice) {
      seen.addAll(List.of(choice.getItems()));
    } else if (control instanceof Table table) {
      Stream.of(table.getColumns()).map(TableColumn::getText).forEach(seen::add);
      Stream.of(table.getItems()).map(TableItem::getText).forEach(seen::add);
    } else if (control instanceof Tree tree) {
      Stream.of(tree.getItems()).map(TreeItem::getText).forEach(seen::add);
    } else if (control instanceof Composite parent) {
      // What is hidden belongs to the Platform's pages for when there is no editor.
      Stream.of(parent.getChildren()).filter(Control::getVisible).forEach(this::collect);
    }
    if (control.getToolTipText() != null) {
      seen.add(control.getToolTipText());
    }
  }

  private static String text(InputStream file) throws IOException {
    try (file) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
