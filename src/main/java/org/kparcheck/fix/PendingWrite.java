package org.kparcheck.fix;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/**
 * The new content of a file, on its way through a temporary file beside it. Each step gives the
 * reason why it failed, if it did; the file is then as it was.
 */
final class PendingWrite {
  private static final String CHANGED = "it changed since it was read";

  private final FileChange change;
  private final Path temporary;

  PendingWrite(FileChange change) {
    this.change = change;
    temporary = change.path().resolveSibling(".kpar-check-" + UUID.randomUUID() + ".tmp");
  }

  /** Writes the temporary file. */
  Optional<String> prepare() {
    try {
      if (!isAsItWasRead()) {
        return Optional.of(CHANGED);
      } else if (change.before() == null) {
        Files.createDirectories(Objects.requireNonNull(temporary.getParent()));
        Files.createFile(temporary);
      } else if (Targets.isReadOnly(change.path())) {
        return Optional.of("it is read-only");
      } else {
        copyWithAttributes(change.path(), temporary);
      }
      try (FileChannel out =
          FileChannel.open(
              temporary,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING,
              NOFOLLOW_LINKS)) {
        ByteBuffer content = ByteBuffer.wrap(change.after());
        while (content.hasRemaining()) {
          out.write(content);
        }
        out.force(true);
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(describe(e));
    }
  }

  /** Puts it in the file's place. */
  Optional<String> commit() {
    try {
      if (!isAsItWasRead()) {
        return Optional.of(CHANGED);
      }
      Files.move(temporary, change.path(), StandardCopyOption.ATOMIC_MOVE);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(describe(e));
    }
  }

  /** Removes the temporary file, if it is still there. */
  void discard() {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      // It is hidden and no model, so neither a check nor a build will see it.
    }
  }

  /** A copy has the owner and the access lists, as far as the system lets this user give them. */
  private static void copyWithAttributes(Path file, Path copy) throws IOException {
    Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
    PosixFileAttributeView posix = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
    if (posix == null) {
      return;
    }
    // Where it cannot keep the owner, as for a colleague's file, Java skips the group and the mode.
    PosixFileAttributes wanted = Files.readAttributes(file, PosixFileAttributes.class);
    if (!posix.readAttributes().group().equals(wanted.group())) {
      posix.setGroup(wanted.group());
    }
    if (!posix.readAttributes().permissions().equals(wanted.permissions())) {
      posix.setPermissions(wanted.permissions());
    }
  }

  private boolean isAsItWasRead() throws IOException {
    Path path = change.path();
    byte[] before = change.before();
    if (!Targets.realPath(path).equals(path)) {
      return false;
    } else if (before == null) {
      return !Files.exists(path, NOFOLLOW_LINKS);
    }
    return Files.isRegularFile(path)
        && Files.size(path) == before.length
        && Arrays.equals(Files.readAllBytes(path), before);
  }

  private static String describe(IOException failure) {
    String cause =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    }
    return "it cannot be written" + (cause == null ? "" : ": " + cause);
  }
}
