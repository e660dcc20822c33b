package org.kparcheck.sysand.index;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where the files of an index come from: a server or a folder. Paths start at the index's root. */
interface IndexFiles {
  /** The file's bytes, or null where it does not exist. A file over the limit is an exception. */
  byte @Nullable [] read(String path, long limit) throws IOException;

  /** The file's URL or path, for a message. */
  String name(String path) throws IOException;

  /** The index's URL or folder, for a report. */
  String address();

  /** The message without any secret that a server may have echoed into it. */
  default String redact(String message) {
    return message;
  }
}
