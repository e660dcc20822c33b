package org.kparcheck.metadata;

import java.util.List;
import org.kparcheck.metadata.json.JsonFault;

/** The fields that the client reads. */
public final class KnownFields {
  public static final List<String> INFO =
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
  public static final List<String> META =
      List.of("index", "created", "metamodel", "includesDerived", "includesImplied", "checksum");
  public static final List<String> USAGE = List.of("resource", "versionConstraint");
  public static final List<String> CHECKSUM = List.of("value", "algorithm");
  private static final List<String> LOCAL_USAGE = List.of("dir", "kpar_path", "publisher", "name");

  private KnownFields() {}

  /** The top-level fields of {@code .project.json} or {@code .meta.json}. */
  public static List<String> of(String file) {
    return file.equals(ProjectInfo.FILE) ? INFO : META;
  }

  /** Whether it is a field of an item of {@code usage}, or of a checksum. */
  public static boolean isNested(String key) {
    return USAGE.contains(key) || LOCAL_USAGE.contains(key) || CHECKSUM.contains(key);
  }

  /** Whether the client reads past a fault, so that a build writes the file without it. */
  public static boolean isDroppedByBuild(String file, JsonFault fault) {
    List<String> path = fault.path();
    return switch (fault.cause()) {
      case REPEATED_KEY -> isInUnknownField(file, path) || mayRepeat(path);
      case HALF_SURROGATE -> isInUnknownField(file, path);
      default -> false;
    };
  }

  private static boolean isInUnknownField(String file, List<String> path) {
    return !path.isEmpty()
        && (!of(file).contains(path.get(0))
            || (path.get(0).equals("checksum")
                && path.size() > 2
                && !CHECKSUM.contains(path.get(2))));
  }

  /** The last of two keys in a map counts. A usage is decoded whole before its shape is chosen. */
  private static boolean mayRepeat(List<String> path) {
    return switch (path.get(0)) {
      case "index", "checksum" -> path.size() == 2;
      case "usage" ->
          path.size() > 2 && !USAGE.contains(path.get(2)) && !LOCAL_USAGE.contains(path.get(2));
      default -> false;
    };
  }
}
