package org.kparcheck.fix;

import org.jspecify.annotations.Nullable;
import org.kparcheck.archive.Archive;
import org.kparcheck.archive.Entry;
import org.kparcheck.finding.Result;

/**
 * The outcome of one check.
 *
 * @param result with every finding that is not suppressed
 * @param files what the check read, so that edits go to the very bytes that they were made for
 */
public record Checked(Result result, Archive files) {
  /** A file's bytes, or null if the check did not read it. */
  byte @Nullable [] content(String file) {
    Entry entry = files.file(file);
    return entry == null || !entry.isReadable() ? null : entry.content();
  }
}
