package org.capwright.ui.support;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.Quantity;
import org.capwright.kernel.InputException;
import org.capwright.viewport.Light;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPersistentPreferenceStore;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's preferences, with their defaults. */
public enum Preference {
  SNAP_DISTANCE("snapDistance", "1"),
  SNAP_ANGLE("snapAngle", "15"),
  SNAP_FACTOR("snapFactor", "0.1"),
  STRIPES("stripes", String.valueOf(Light.DEFAULT.stripes())),
  ANTIALIASING("antialiasing", "true"),
  PERSPECTIVE("perspective", "true"),
  REVERSE_WHEEL("reverseWheel", "false"),
  RECOVERY_SECONDS("recoverySeconds", "5"),
  REOPEN("reopen", "true"),
  RECENT_FILES("recentFiles", ""),
  OPEN_FILES("openFiles", ""),
  EXPORT_FOLDER("exportFolder", ""),
  EXPORT_FORMAT("exportFormat", "step");

  private static final IPreferenceStore STORE = createStore();

  private final String key;
  private final String defaultValue;

  Preference(String key, String defaultValue) {
    this.key = key;
    this.defaultValue = defaultValue;
  }

  public static IPreferenceStore store() {
    return STORE;
  }

  public String key() {
    return key;
  }

  public String text() {
    return STORE.getString(key);
  }

  /** Reads a path from each line. */
  public List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    for (String name : text().lines().toList()) {
      try {
        paths.add(Path.of(name));
      } catch (InvalidPathException e) {
        // It was written in another locale, and cannot be opened in this one.
      }
    }
    return paths;
  }

  public void save(Stream<Path> paths) {
    save(paths.map(Path::toString).collect(Collectors.joining("\n")));
  }

  public boolean isOn() {
    return STORE.getBoolean(key);
  }

  public double number() {
    return value(Quantity.NUMBER, LengthUnit.MILLIMETRE);
  }

  /** Works out the text, which may name a unit, for a model in some unit. */
  public double value(Quantity kind, LengthUnit unit) {
    try {
      return kind.read(text(), unit);
    } catch (InputException e) {
      return Double.parseDouble(defaultValue);
    }
  }

  /** Sets the value and writes it out at once, so that a crash does not lose it. */
  public void save(String value) {
    STORE.setValue(key, value);
    try {
      ((IPersistentPreferenceStore) STORE).save();
    } catch (IOException e) {
      ILog.of(Preference.class).warn("The preferences could not be saved", e);
    }
  }

  private static IPreferenceStore createStore() {
    var store = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.capwright.ui");
    for (Preference preference : values()) {
      // A host product may have set its own default.
      if (store.getDefaultString(preference.key).isEmpty()) {
        store.setDefault(preference.key, preference.defaultValue);
      }
    }
    return store;
  }
}
