package org.kparcheck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.kparcheck.archive.Limits;
import org.kparcheck.discover.PathNames;
import org.kparcheck.subject.Editing;

/** {@code --stdin-filename}: standard input as the text of a model. */
final class PipedModel {
  private PipedModel() {}

  /** Throws {@link IllegalArgumentException} if the option does not go with the others. */
  static void validate(String name, Arguments arguments) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    if (!lowerCase.endsWith(".sysml") && !lowerCase.endsWith(".kerml")) {
      throw new IllegalArgumentException(
          "--stdin-filename names a model, so it must end in .sysml or .kerml");
    } else if (!arguments.paths.contains("-")) {
      throw new IllegalArgumentException("--stdin-filename needs `-` as a path");
    } else if (arguments.fix || arguments.diff || arguments.updateBaseline) {
      throw new IllegalArgumentException(
          "--fix, --diff and --update-baseline work on saved files, so they do not go with --stdin-filename; --format json gives the fixes");
    }
  }

  static Editing read(String name, InputStream in) {
    try {
      byte[] text = in.readNBytes((int) Limits.ENTRY_BYTES + 1);
      if (text.length > Limits.ENTRY_BYTES) {
        throw new IllegalArgumentException("standard input is over the limit of 64 MiB a file");
      }
      return Editing.of(Map.of(PathNames.absolute(Path.of(name)), text));
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot read standard input: " + e.getMessage(), e);
    }
  }
}
