package org.kparcheck.fix;

import java.io.IOException;
import java.util.Map;

/** Checks one folder, as often as it is asked to. */
@FunctionalInterface
public interface Checker {
  /**
   * Checks it with other contents for some files, which need not exist on disk.
   *
   * @param replaced by the names that findings give the files
   */
  Checked check(Map<String, byte[]> replaced) throws IOException;
}
