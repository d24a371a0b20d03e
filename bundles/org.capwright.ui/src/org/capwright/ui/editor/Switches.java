package org.capwright.ui.editor;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.mesh.edit.Mirror;
import org.capwright.viewport.Camera;
import org.capwright.viewport.Element;
import org.capwright.viewport.Gizmo;
import org.capwright.viewport.Layer;
import org.capwright.viewport.Scene;
import org.eclipse.core.commands.Command;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;

/** All that has a check mark. A word ends the id of each one's command, as in shading.zebra. */
public final class Switches {
  private static final String COMMAND_PREFIX = "org.capwright.ui.switch.";

  private record Switch(boolean isOn, Runnable flip) {}

  private Switches() {}

  public static void flip(Session session, String word, ICommandService commands) {
    switchOf(session, word).flip().run();
    session.changed();
    // A click has flipped the button itself, even where the state has stayed as it was.
    commands.refreshElements(COMMAND_PREFIX + word, null);
  }

  /** Brings all check marks in line with a session. */
  static void show(Session session, ICommandService commands) {
    for (Command command : commands.getDefinedCommands()) {
      if (command.getId().startsWith(COMMAND_PREFIX)) {
        String word = command.getId().substring(COMMAND_PREFIX.length());
        command.getState(RegistryToggleState.STATE_ID).setValue(switchOf(session, word).isOn());
      }
    }
  }

  private static Switch switchOf(Session session, String word) {
    String[] words = word.toUpperCase(Locale.ROOT).split("\\.");
    String member = words[words.length - 1];
    Scene scene = session.scene();
    Camera camera = scene.camera();
    SharedSelection selection = session.selection();
    return switch (words[0]) {
      case "MODE" -> choice(selection.mode(), Element.valueOf(member), selection::setMode);
      case "TOOL" -> choice(session.tool(), Gizmo.Mode.valueOf(member), session::setTool);
      case "SHADING" ->
          choice(
              session.shading().id(), member.toLowerCase(Locale.ROOT), session.shading()::choose);
      case "VIEWS" ->
          toggle(
              session.viewCount() == Integer.parseInt(member),
              on -> session.setViewCount(on ? Integer.parseInt(member) : 1));
      case "SECTION" ->
          toggle(
              scene.section().isPresent(),
              on ->
                  scene.setSection(Optional.of(SectionBar.facingViewer(scene)).filter(any -> on)));
      case "PERSPECTIVE" -> toggle(camera.isPerspective(), camera::setPerspective);
      case "Y_UP" ->
          toggle(camera.isYUp(), on -> scene.views().all().forEach(view -> view.setYUp(on)));
      case "LAYER" -> {
        Layer layer = Layer.valueOf(member);
        yield toggle(scene.shows(layer), on -> scene.show(layer, on));
      }
      case "OPTION" -> {
        Session.Option option = Session.Option.valueOf(member);
        yield toggle(session.isOn(option), on -> session.toggle(option));
      }
      case "MIRROR" -> {
        Optional<Mirror> mirror = Optional.of(Mirror.valueOf(member));
        yield toggle(
            session.document().mirror().equals(mirror),
            on -> session.setMirror(on ? mirror : Optional.empty()));
      }
      default -> throw new IllegalStateException("There is no switch " + word);
    };
  }

  private static <T> Switch choice(T present, T member, Consumer<T> setter) {
    return new Switch(Objects.equals(present, member), () -> setter.accept(member));
  }

  private static Switch toggle(boolean isOn, Consumer<Boolean> setter) {
    return new Switch(isOn, () -> setter.accept(!isOn));
  }
}
