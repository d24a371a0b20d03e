package org.capwright.rcp;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.capwright.io.text.FileErrors;
import org.capwright.kernel.InputException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench. Its arguments are none, or {@code open} and files. */
public final class Application implements IApplication {
  private static final Integer BAD_INPUT = 1;
  private static final Integer WRONG_USAGE = 2;

  @Override
  public Object start(IApplicationContext context) {
    // Or else Equinox follows any exit code but 0 with a page of its own.
    System.setProperty("eclipse.exitdata", "");
    var arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<String> names =
        List.of(arguments).indexOf("open") == 0 ? Stream.of(arguments).skip(1).toList() : List.of();
    for (String name : names) {
      try {
        FileErrors.path(name);
      } catch (InputException e) {
        System.err.println("capwright: " + e.getMessage());
        return BAD_INPUT;
      }
      if (!new File(name).isFile()) {
        boolean option = name.startsWith("-");
        System.err.println(
            "capwright: "
                + name
                + (option ? ": open takes no options" : ": there is no such file"));
        return option ? WRONG_USAGE : BAD_INPUT;
      }
    }
    Display.setAppName("Capwright");
    Manners.addStyleSheet();
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | LinkageError e) {
      System.err.println(
          "capwright: no window can be opened; check the display and, on Linux, that GTK 3 is"
              + " installed ("
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + ")");
      return BAD_INPUT;
    }
    try {
      PlatformUI.createAndRunWorkbench(display, new Startup(names.stream().map(Path::of).toList()));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
