package org.capwright.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.capwright.ui.support.Help;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The manual's own window, so that a tutorial can be read beside the editor. */
final class ManualWindow {
  private static final String KEY = ManualWindow.class.getName();
  private static final int WIDTH = 1080;
  private static final int HEIGHT = 800;
  private static final int LIST_WIDTH = 250;
  private static final int LINE = 24;

  private final List<Page> pages = Page.all();
  private final Deque<Visit> history = new ArrayDeque<>();
  private final Shell shell;
  private final Text search;
  private final Table contents;
  private final Button back;
  private final ScrolledComposite scroller;
  private Optional<PageView> view = Optional.empty();
  private Place place = Place.HOME;

  private record Visit(Place place, int scrolled) {}

  private ManualWindow(Shell parent) {
    shell = new Shell(parent, SWT.SHELL_TRIM);
    shell.setText(Texts.get("ManualWindow.title"));
    shell.setImages(parent.getImages());
    shell.setData(KEY, this);
    Help.offer(shell, "");
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
    var side = new Composite(shell, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
    GridDataFactory.fillDefaults().grab(false, true).hint(LIST_WIDTH, SWT.DEFAULT).applyTo(side);
    back = new Button(side, SWT.PUSH);
    back.setText(Texts.get("ManualWindow.back"));
    back.addListener(SWT.Selection, event -> goBack());
    search = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage(Texts.get("ManualWindow.search"));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(search);
    contents = new Table(side, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(1, 1).applyTo(contents);
    contents.addListener(SWT.Selection, event -> open((TableItem) event.item));
    search.addListener(SWT.Modify, event -> listPages());
    search.addListener(
        SWT.DefaultSelection,
        event -> Stream.of(contents.getItems()).findFirst().ifPresent(this::open));
    scroller = new ScrolledComposite(shell, SWT.V_SCROLL);
    scroller.setAlwaysShowScrollBars(true);
    scroller.getVerticalBar().setIncrement(LINE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    scroller.addListener(SWT.Resize, event -> layOut());
    Rectangle screen = parent.getMonitor().getClientArea();
    int width = Math.min(WIDTH, screen.width);
    Rectangle around = parent.getBounds();
    int left =
        Math.max(
            screen.x,
            Math.min(around.x + (around.width - width) / 2, screen.x + screen.width - width));
    shell.setBounds(left, screen.y + LINE, width, Math.min(HEIGHT, screen.height - LINE));
    shell.layout();
    listPages();
  }

  /** Returns the manual over a window. A modal dialog needs its own, or it would block it. */
  static ManualWindow over(Shell parent) {
    for (Shell open : Stream.concat(Stream.of(parent), Stream.of(parent.getShells())).toList()) {
      if (open.getData(KEY) instanceof ManualWindow manual) {
        return manual;
      }
    }
    return new ManualWindow(parent);
  }

  void go(Place target) {
    if (view.isPresent()) {
      history.push(new Visit(place, scroller.getOrigin().y));
    }
    show(target);
    shell.open();
  }

  private void goBack() {
    Visit last = history.pop();
    show(last.place);
    scroller.setOrigin(0, last.scrolled);
  }

  private void open(TableItem line) {
    go(new Place((String) line.getData(), ""));
  }

  /** A link to the web goes to the browser. One to the source has nowhere to go. */
  private void follow(String link) {
    if (link.matches("https?:.*")) {
      Program.launch(link);
    } else if (page(place.follow(link)).isPresent()) {
      // The text that was clicked is still handling that.
      Task.onDisplay().execute(() -> go(place.follow(link)));
    }
  }

  private void show(Place target) {
    place = target;
    view.ifPresent(old -> old.control().dispose());
    var shown = new PageView(scroller, page(target).orElse(pages.get(0)), this::follow);
    view = Optional.of(shown);
    for (Control text : shown.control().getChildren()) {
      text.addListener(SWT.KeyDown, this::scrollByKey);
      text.addListener(
          SWT.MouseVerticalWheel,
          event -> {
            event.doit = false;
            scrollBy(-event.count * LINE);
          });
    }
    scroller.setContent(shown.control());
    Optional<Control> found = words().isEmpty() ? Optional.empty() : shown.mark(words());
    layOut();
    scroller.setOrigin(
        0,
        shown
            .heading(target.anchor())
            .or(() -> found)
            .map(text -> text.getLocation().y - LINE / 2)
            .orElse(0));
    back.setEnabled(!history.isEmpty());
    selectPage();
    if (!contents.isFocusControl() && !search.isFocusControl()) {
      shown.control().setFocus();
    }
  }

  private void scrollByKey(Event event) {
    int screenful = scroller.getClientArea().height - LINE;
    scrollBy(
        switch (event.keyCode) {
          case SWT.ARROW_UP -> -LINE;
          case SWT.ARROW_DOWN -> LINE;
          case SWT.PAGE_UP -> -screenful;
          case SWT.PAGE_DOWN, SWT.SPACE -> screenful;
          default -> 0;
        });
  }

  private void scrollBy(int distance) {
    scroller.setOrigin(0, scroller.getOrigin().y + distance);
  }

  private void layOut() {
    Rectangle area = scroller.getClientArea();
    view.ifPresent(
        shown ->
            shown.control().setSize(area.width, Math.max(area.height, shown.layOut(area.width))));
  }

  private void listPages() {
    contents.removeAll();
    for (Page page : pages) {
      if (page.contains(words())) {
        var line = new TableItem(contents, SWT.NONE);
        line.setText(page.title());
        line.setData(page.path());
      }
    }
    selectPage();
  }

  private void selectPage() {
    contents.setSelection(
        Stream.of(contents.getItems())
            .filter(line -> place.page().equals(line.getData()))
            .toArray(TableItem[]::new));
  }

  private Optional<Page> page(Place target) {
    return pages.stream().filter(page -> page.path().equals(target.page())).findFirst();
  }

  private String words() {
    return search.getText().strip();
  }
}
