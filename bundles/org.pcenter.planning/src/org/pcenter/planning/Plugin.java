package org.pcenter.planning;

import java.util.concurrent.Callable;
import org.pcenter.core.InputException;

/**
 * An installed algorithm or cover solver.
 *
 * @param id what users and studies call it
 * @param name what lists show
 * @param bundle the symbolic name of the bundle that contributes it
 * @param provider who made it
 * @param version the bundle's version
 * @param factory makes an instance
 */
public record Plugin<T>(
    String id, String name, String bundle, String provider, String version, Callable<T> factory) {
  /**
   * Makes an instance.
   *
   * @throws InputException naming the plug-in, if its code cannot be loaded
   */
  public T create() {
    try {
      return factory.call();
    } catch (Exception | LinkageError e) {
      throw new InputException(
          "The plug-in " + id + " (" + bundle + ") cannot be loaded: " + e.getMessage(), e);
    }
  }
}
