package org.capwright.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.capwright.ui.support.Icons;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.menus.IMenuService;

/** The editor's tools. Those that do not fit go into a menu at the end of the row. */
final class EditorToolBar extends Layout {
  private final Composite window;
  private final ToolBar tools;
  private final ToolBar more;
  private final Menu menu;

  private EditorToolBar(Composite row, ToolBarManager manager) {
    // The bar keeps its whole width behind a window, since platforms differ in what they would cut.
    window = new Composite(row, SWT.NONE);
    tools = manager.createControl(window);
    more = new ToolBar(row, SWT.FLAT);
    menu = new Menu(more);
    more.setMenu(menu);
    menu.addListener(SWT.Show, event -> fillMenu());
    var button = new ToolItem(more, SWT.PUSH);
    button.setImage(Icons.image("more"));
    button.setToolTipText(Texts.get("EditorToolBar.more"));
    button.addListener(SWT.Selection, event -> showMenu());
  }

  static void create(Composite parent, IEditorSite site) {
    var row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(row);
    var manager =
        new ToolBarManager(SWT.FLAT) {
          @Override
          protected void relayout(ToolBar bar, int oldCount, int newCount) {
            row.requestLayout();
            row.layout();
          }
        };
    row.setLayout(new EditorToolBar(row, manager));
    IMenuService menus = site.getService(IMenuService.class);
    menus.populateContributionManager(manager, "toolbar:" + site.getId());
    manager.update(true);
    row.addListener(
        SWT.Dispose,
        event -> {
          menus.releaseContributions(manager);
          manager.dispose();
        });
  }

  @Override
  protected Point computeSize(Composite row, int width, int height, boolean changed) {
    return tools.computeSize(SWT.DEFAULT, SWT.DEFAULT);
  }

  @Override
  protected void layout(Composite row, boolean changed) {
    tools.pack();
    more.pack();
    Point whole = tools.getSize();
    int room = row.getClientArea().width;
    boolean fits = whole.x <= room;
    int left = room - more.getSize().x;
    int shown =
        fits
            ? whole.x
            : buttons().stream()
                .mapToInt(EditorToolBar::end)
                .filter(end -> end <= left)
                .max()
                .orElse(0);
    window.setBounds(0, 0, shown, whole.y);
    more.setLocation(shown, 0);
    more.setVisible(!fits);
  }

  private void fillMenu() {
    Stream.of(menu.getItems()).forEach(MenuItem::dispose);
    buttons().stream().filter(tool -> end(tool) > window.getSize().x).forEach(this::addToMenu);
  }

  private void showMenu() {
    menu.setLocation(more.toDisplay(0, more.getSize().y));
    menu.setVisible(true);
  }

  private void addToMenu(ToolItem tool) {
    boolean isSwitch = (tool.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0;
    var item = new MenuItem(menu, isSwitch ? SWT.CHECK : SWT.PUSH);
    String tip = tool.getToolTipText();
    item.setText(LegacyActionTools.escapeMnemonics(tip == null ? tool.getText() : tip));
    item.setImage(tool.getImage());
    item.setEnabled(tool.isEnabled());
    item.setSelection(tool.getSelection());
    item.addListener(
        SWT.Selection,
        event -> {
          if (!tool.isDisposed()) {
            tool.setSelection(item.getSelection());
            tool.notifyListeners(SWT.Selection, new Event());
          }
        });
  }

  private List<ToolItem> buttons() {
    return Stream.of(tools.getItems())
        .filter(tool -> (tool.getStyle() & SWT.SEPARATOR) == 0)
        .toList();
  }

  private static int end(ToolItem tool) {
    Rectangle place = tool.getBounds();
    return place.x + place.width;
  }
}
