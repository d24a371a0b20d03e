package org.capwright.ui.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/**
 * The pixels to one of the points in which SWT gives sizes and the pointer's place.
 *
 * <p>GTK and macOS hand SWT points, and scale them by the monitor's zoom. On Windows SWT scales
 * them itself, by a zoom that its autoscale setting may round: 150 % to 100 %, by default. It has
 * no public way to tell that zoom.
 */
public final class Zoom {
  private static final String DEVICE_ZOOM = "org.eclipse.swt.internal.deviceZoom";

  private Zoom() {}

  static double of(Control control) {
    boolean isWindows = SWT.getPlatform().equals("win32");
    return (isWindows ? autoscaled(nativeZoom(control)) : control.getMonitor().getZoom()) / 100.0;
  }

  /** Returns the zoom, in percent, that SWT's autoscale setting makes of the system's. */
  public static int autoscaled(int nativeZoom) {
    try {
      return (Integer)
          Class.forName("org.eclipse.swt.internal.DPIUtil", true, SWT.class.getClassLoader())
              .getMethod("getZoomForAutoscaleProperty", int.class)
              .invoke(null, nativeZoom);
    } catch (ReflectiveOperationException otherVersion) {
      return Integer.getInteger(DEVICE_ZOOM, nativeZoom);
    }
  }

  /** A control follows its monitor only if the host has asked for that. */
  private static int nativeZoom(Control control) {
    try {
      return control.getClass().getField("nativeZoom").getInt(control);
    } catch (ReflectiveOperationException oneZoomForAll) {
      return Integer.getInteger(DEVICE_ZOOM, control.getMonitor().getZoom());
    }
  }
}
