package org.capwright.help;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual at its first page, at a topic, or at the list of keys. */
public final class ManualHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    if (Page.file(Place.HOME.page()).isEmpty()) {
      throw new ExecutionException(
          "The manual is missing, since this bundle was not built by Maven");
    }
    String topic =
        event.getCommand().getId().endsWith(Place.KEYS.page())
            ? Place.KEYS.page()
            : Objects.toString(event.getParameter("topic"), "");
    ManualWindow.over(HandlerUtil.getActiveShell(event)).go(Place.ofTopic(topic));
    return null;
  }
}
