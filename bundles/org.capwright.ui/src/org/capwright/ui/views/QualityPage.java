package org.capwright.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Remedy;
import org.capwright.model.Document;
import org.capwright.model.DocumentEvent;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.editor.DocumentEditor;
import org.capwright.ui.support.LatestTask;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.ui.support.Wording;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The table of one document's {@link Finding}s. A double-click goes to the place. */
final class QualityPage extends EditorPage {
  private static final String CHECKING = Texts.get("QualityPage.checking");

  private final LatestTask survey = new LatestTask();
  private Optional<TableViewer> viewer = Optional.empty();
  private Optional<Label> summary = Optional.empty();
  private List<Finding> findings = List.of();
  private boolean stale = true;

  QualityPage(DocumentEditor editor) {
    super(editor);
  }

  @Override
  Control createContents(Composite parent) {
    var contents = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(contents);
    var line = new Label(contents, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .indent(6, 2)
        .applyTo(line);
    summary = Optional.of(line);
    var table = new TableViewer(contents, SWT.SINGLE | SWT.FULL_SELECTION);
    viewer = Optional.of(table);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table.getControl());
    table.getTable().setHeaderVisible(true);
    addColumn(table, Texts.get("QualityPage.problem"), 130, Finding::problem);
    addColumn(table, Texts.get("QualityPage.where"), 100, Finding::place);
    addColumn(table, Texts.get("QualityPage.detail"), 700, finding -> Wording.of(finding.detail()));
    table.setContentProvider(ArrayContentProvider.getInstance());
    table.addSelectionChangedListener(
        event -> chosen().ifPresent(found -> select(found.elements())));
    table.addDoubleClickListener(event -> chosen().ifPresent(this::goTo));
    addMenu(table.getControl());
    // A hidden view is not painted, and so costs nothing.
    contents.addListener(SWT.Paint, event -> surveyIfStale());
    contents.addListener(SWT.Dispose, event -> survey.abandon());
    return contents;
  }

  @Override
  void follow(DocumentEvent event) {
    switch (event.kind()) {
      case CONTENT -> {
        outdate();
        show(new QualitySurvey.Result(CHECKING, List.of()));
      }
      case POSITIONS, SURFACE -> outdate();
      default -> {}
    }
  }

  @Override
  void mark(MeshSelection selection) {
    Predicate<MeshSelection> selected = isOneOf(selection);
    if (chosen().map(Finding::elements).filter(selected).isEmpty()) {
      List<Finding> first =
          findings.stream().filter(line -> selected.test(line.elements())).limit(1).toList();
      viewer.orElseThrow().setSelection(new StructuredSelection(first), true);
    }
  }

  private void outdate() {
    stale = true;
    summary.orElseThrow().setText(CHECKING);
    survey.whenQuiet(() -> summary.orElseThrow().getParent().redraw());
  }

  private void surveyIfStale() {
    if (!stale) {
      return;
    }
    stale = false;
    Document document = session().document();
    Optional<LiveSurface> surface = document.surface().current();
    if (surface.isPresent()) {
      var work = new QualitySurvey(document, surface.get());
      survey.start(new Task<>(Texts.get("QualityPage.job"), work::run, this::show));
    } else {
      show(new QualitySurvey.Result(document.surface().problem().orElse(CHECKING), List.of()));
    }
  }

  private void show(QualitySurvey.Result result) {
    findings = result.findings();
    summary.orElseThrow().setText(result.summary());
    summary.orElseThrow().requestLayout();
    update(() -> viewer.orElseThrow().setInput(findings));
  }

  private Optional<Finding> chosen() {
    return viewer
        .map(table -> table.getStructuredSelection().getFirstElement())
        .map(Finding.class::cast);
  }

  private void goTo(Finding finding) {
    if (!finding.elements().isEmpty()) {
      select(finding.elements());
      session().fitSelection();
      finding.point().ifPresent(session().scene()::setMarks);
    }
  }

  private void addMenu(Control table) {
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        manager -> chosen().flatMap(Finding::remedy).map(this::applying).ifPresent(manager::add));
    table.setMenu(menu.createContextMenu(table));
  }

  private IAction applying(Remedy remedy) {
    return new Action(remedy.advice()) {
      @Override
      public void run() {
        session().edit(remedy.operation(), remedy.selection());
      }
    };
  }

  private static void addColumn(
      TableViewer table, String title, int width, Function<Finding, String> text) {
    var column = new TableViewerColumn(table, SWT.NONE);
    column.getColumn().setText(title);
    column.getColumn().setWidth(width);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(row -> text.apply((Finding) row)));
  }
}
