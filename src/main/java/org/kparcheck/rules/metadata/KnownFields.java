package org.kparcheck.rules.metadata;

import java.util.List;
import org.kparcheck.metadata.ProjectInfo;

/** The fields that the client reads. */
final class KnownFields {
  static final List<String> INFO =
      List.of(
          "name",
          "publisher",
          "description",
          "version",
          "license",
          "maintainer",
          "website",
          "topic",
          "usage");
  static final List<String> META =
      List.of("index", "created", "metamodel", "includesDerived", "includesImplied", "checksum");
  static final List<String> USAGE = List.of("resource", "versionConstraint");
  static final List<String> CHECKSUM = List.of("value", "algorithm");
  private static final List<String> LOCAL_USAGE = List.of("dir", "kpar_path", "publisher", "name");

  private KnownFields() {}

  /**
   * Whether the client refuses a key twice at this path. A name in a map, or an unknown field, may
   * repeat.
   */
  static boolean mustBeUnique(String file, List<String> path) {
    String field = path.get(0);
    if (!(file.equals(ProjectInfo.FILE) ? INFO : META).contains(field)) {
      return false;
    }
    return path.size() == 1
        || switch (field) {
          case "index" -> false;
          case "checksum" -> path.size() > 2 && CHECKSUM.contains(path.get(2));
          case "usage" ->
              path.size() == 2 || USAGE.contains(path.get(2)) || LOCAL_USAGE.contains(path.get(2));
          default -> true;
        };
  }
}
