package org.capwright.rcp;

import java.util.stream.Stream;
import org.capwright.ui.files.FileDrop;
import org.capwright.ui.support.Help;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The window's size and trim. Most of its menus are in the plugin.xml. */
final class MainWindow extends WorkbenchWindowAdvisor {
  private static final int WIDTH = 1400;
  private static final int HEIGHT = 900;

  MainWindow(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
    window.setTitle("Capwright");
    window.setShowPerspectiveBar(false);
    window.setShowProgressIndicator(true);
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(new FileDrop(window.getWindow()::getActivePage));
  }

  @Override
  public void postWindowOpen() {
    var title = new WindowTitle(getWindowConfigurer());
    getWindowConfigurer().getWindow().getPartService().addPartListener(title);
    title.update();
    Help.offer(getWindowConfigurer().getWindow().getShell(), "workbench.md#views");
  }

  private IContributionItem command(ActionFactory action) {
    return new CommandContributionItem(
        new CommandContributionItemParameter(
            getWindowConfigurer().getWindow(),
            action.getId(),
            action.getCommandId(),
            CommandContributionItem.STYLE_PUSH));
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new ActionBarAdvisor(configurer) {
      /** These commands have no handler until their actions are registered. */
      @Override
      protected void makeActions(IWorkbenchWindow window) {
        Stream.of(
                ActionFactory.UNDO,
                ActionFactory.REDO,
                ActionFactory.SAVE,
                ActionFactory.SAVE_AS,
                ActionFactory.SAVE_ALL,
                ActionFactory.RESET_PERSPECTIVE)
            .forEach(factory -> register(factory.create(window)));
      }

      @Override
      protected void fillMenuBar(IMenuManager bar) {
        // As actions, Undo and Redo show the name of the step.
        var edit = new MenuManager(Texts.get("MainWindow.edit"), IWorkbenchActionConstants.M_EDIT);
        edit.add(getAction(ActionFactory.UNDO.getId()));
        edit.add(getAction(ActionFactory.REDO.getId()));
        edit.add(new Separator());
        edit.add(command(ActionFactory.COPY));
        edit.add(command(ActionFactory.PASTE));
        edit.add(command(ActionFactory.DELETE));
        edit.add(command(ActionFactory.SELECT_ALL));
        bar.add(edit);
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(new GroupMarker("last"));
      }
    };
  }
}
