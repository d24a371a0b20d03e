package org.capwright.rcp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.capwright.ui.files.Documents;
import org.capwright.ui.files.RecentFiles;
import org.capwright.ui.files.Sample;
import org.capwright.ui.support.Help;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.ui.support.Theme;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;

/** Ways to begin: a new document, a file, a sample or a tutorial. */
final class WelcomePage {
  private static final int RECENT_SHOWN = 6;
  private static final int COLUMN_WIDTH = 240;

  private final IWorkbenchPartSite site;
  private final ScrolledComposite scroller;
  private List<Object> shownFor = List.of();

  WelcomePage(Composite parent, IWorkbenchPartSite site) {
    this.site = site;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> fitHeight());
    Help.offer(scroller, "workbench.md");
    update();
  }

  void show() {
    update();
    scroller.getContent().forceFocus();
  }

  private void update() {
    List<Path> recent = RecentFiles.list();
    List<Object> now = List.of(recent, Theme.isDark());
    if (scroller.isDisposed() || now.equals(shownFor)) {
      return;
    }
    shownFor = now;
    Stream.of(scroller.getChildren()).forEach(Control::dispose);
    Composite page = paint(new Composite(scroller, SWT.NONE), Theme.ink());
    // A change of theme shows in nothing but a repaint.
    page.addListener(SWT.Paint, event -> Task.onDisplay().execute(this::update));
    GridLayoutFactory.fillDefaults().numColumns(2).margins(36, 22).spacing(32, 8).applyTo(page);
    addTitle(page);
    Composite left = column(page);
    heading(left, Texts.get("WelcomePage.start"));
    link(
        left,
        Texts.get("WelcomePage.new"),
        Texts.get("WelcomePage.newNote"),
        () -> execute("org.capwright.rcp.new"));
    link(
        left,
        Texts.get("WelcomePage.open"),
        Texts.get("WelcomePage.openNote"),
        () -> execute("org.capwright.ui.open"));
    heading(left, Texts.get("WelcomePage.learn"));
    link(
        left,
        Texts.get("WelcomePage.tutorial"),
        Texts.get("WelcomePage.tutorialNote"),
        () -> Help.show("tutorial.md"));
    link(
        left,
        Texts.get("WelcomePage.secondTutorial"),
        Texts.get("WelcomePage.secondTutorialNote"),
        () -> Help.show("tutorial-mug.md"));
    link(
        left,
        Texts.get("WelcomePage.thirdTutorial"),
        Texts.get("WelcomePage.thirdTutorialNote"),
        () -> Help.show("tutorial-scan.md"));
    link(
        left,
        Texts.get("WelcomePage.manual"),
        Texts.get("WelcomePage.manualNote"),
        () -> Help.show(""));
    link(
        left,
        Texts.get("WelcomePage.keys"),
        Texts.get("WelcomePage.keysNote"),
        () -> Help.show("keys"));
    addRecent(left, recent.stream().filter(Files::isRegularFile).limit(RECENT_SHOWN).toList());
    Composite right = column(page);
    heading(right, Texts.get("WelcomePage.samples"));
    for (Sample sample : Sample.all()) {
      link(right, sample.name(), sample.description(), () -> sample.open(site.getPage()));
    }
    scroller.setContent(page);
    fitHeight();
  }

  private void addRecent(Composite column, List<Path> files) {
    heading(column, Texts.get("WelcomePage.recent"));
    for (Path file : files) {
      link(
          column,
          String.valueOf(file.getFileName()),
          String.valueOf(file.getParent()),
          () -> Documents.open(site.getPage(), file));
    }
    if (files.isEmpty()) {
      Label none = label(column, Texts.get("WelcomePage.noRecent"), Theme.faintInk());
      GridDataFactory.fillDefaults().span(2, 1).hint(COLUMN_WIDTH, SWT.DEFAULT).applyTo(none);
    }
  }

  private static void addTitle(Composite page) {
    Composite row = paint(new Composite(page, SWT.NONE), Theme.ink());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 2).applyTo(row);
    Label logo = label(row, "", Theme.ink());
    logo.setImage(AboutHandler.logo());
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    Label name = label(row, Texts.get("WelcomePage.title", AboutHandler.version()), Theme.ink());
    name.setFont(
        JFaceResources.getResources()
            .get(JFaceResources.getDefaultFontDescriptor().increaseHeight(10)));
    Label purpose = label(row, Texts.get("WelcomePage.purpose"), Theme.faintInk());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(COLUMN_WIDTH, SWT.DEFAULT)
        .applyTo(purpose);
  }

  private static Composite column(Composite page) {
    Composite column = paint(new Composite(page, SWT.NONE), Theme.ink());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(COLUMN_WIDTH, SWT.DEFAULT)
        .applyTo(column);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(14, 6).applyTo(column);
    return column;
  }

  private static void heading(Composite column, String text) {
    Label heading = label(column, text, Theme.ink());
    heading.setFont(
        JFaceResources.getResources()
            .get(JFaceResources.getDefaultFontDescriptor().increaseHeight(2).setStyle(SWT.BOLD)));
    GridDataFactory.fillDefaults().span(2, 1).indent(0, 14).applyTo(heading);
  }

  private static void link(Composite column, String text, String note, Runnable action) {
    Link link = paint(new Link(column, SWT.NONE), Theme.ink());
    link.setText("<a>" + LegacyActionTools.escapeMnemonics(text) + "</a>");
    link.setLinkForeground(Theme.link());
    // The action may make this page anew.
    link.addListener(SWT.Selection, event -> Task.onDisplay().execute(action));
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(link);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(label(column, note, Theme.faintInk()));
  }

  private static Label label(Composite parent, String text, Color ink) {
    Label label = paint(new Label(parent, SWT.WRAP), ink);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    return label;
  }

  private static <T extends Control> T paint(T control, Color ink) {
    Theme.exempt(control);
    control.setBackground(Theme.paper());
    control.setForeground(ink);
    return control;
  }

  private void fitHeight() {
    Control page = scroller.getContent();
    if (page != null) {
      scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }
  }

  private void execute(String command) {
    try {
      site.getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      throw new IllegalStateException(e);
    }
  }
}
