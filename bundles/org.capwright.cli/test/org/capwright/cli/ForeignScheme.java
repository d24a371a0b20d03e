package org.capwright.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import org.capwright.kernel.Surface;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.GtScheme;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.surfacing.scheme.RecordReader;
import org.capwright.surfacing.scheme.Scheme;

/**
 * A third party's scheme. It has the shape of gt, behind objects of no class that Capwright knows,
 * which implement only what their interfaces demand.
 */
public final class ForeignScheme implements Scheme {
  private final Scheme gt = new GtScheme();

  @Override
  public Optional<Content> adopt(Object imported) {
    return gt.adopt(imported).map(content -> (Content) disguised(content));
  }

  @Override
  public Content read(RecordReader records) {
    return (Content) disguised(gt.read(records));
  }

  private static Object disguised(Object real) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
          }
          return method.getName().equals("equals")
              ? proxy == arguments[0]
              : disguised(method.invoke(real, arguments));
        };
    for (Class<?> type : List.of(Content.class, LiveSurface.class, Surface.class)) {
      if (type.isInstance(real)) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
      }
    }
    return real;
  }
}
