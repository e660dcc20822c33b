package org.kparcheck.sysand.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.json.JsonValue.Kind;
import org.kparcheck.metadata.value.Version;

/** A project's {@code versions.json}. */
public final class VersionList extends ListFile {
  public static final String FILE = "versions.json";

  private static final String DIGEST_PREFIX = "sha256:";
  private static final Pattern DIGEST = Pattern.compile(DIGEST_PREFIX + "[0-9a-f]{64}");
  private static final Pattern SIZE = Pattern.compile("[1-9][0-9]{0,17}");

  /** A release, and the object that lists it. */
  public record Item(Release release, JsonValue json) {}

  private final Map<Version, Item> items = new TreeMap<>(Comparator.reverseOrder());

  VersionList(byte[] bytes) {
    Version previous = null;
    boolean ordered = true;
    for (JsonValue json : items(bytes, "versions")) {
      Release release = release(json);
      if (release == null) {
        continue;
      } else if (items.putIfAbsent(release.version(), new Item(release, json)) != null) {
        fault(json, "lists a version twice");
      } else if (ordered && previous != null && previous.compareTo(release.version()) < 0) {
        ordered = false;
        fault(json, "does not list the newest version first");
      }
      previous = release.version();
    }
  }

  /** The entries that are sound by themselves, highest first, each version once. */
  public List<Item> items() {
    return List.copyOf(items.values());
  }

  private @Nullable Release release(JsonValue json) {
    int faultsBefore = faults().size();
    JsonValue label = required(json, "version", Kind.STRING);
    JsonValue usage = label == null ? null : required(json, "usage", Kind.ARRAY);
    JsonValue size = usage == null ? null : required(json, "kpar_size", Kind.NUMBER);
    JsonValue digest = size == null ? null : required(json, "kpar_digest", Kind.STRING);
    if (label == null || usage == null || size == null || digest == null) {
      return null;
    }
    Version version = Version.parse(label.text());
    if (version == null) {
      fault(label, "lists a version that is not a semantic version");
    } else if (!version.build().isEmpty()) {
      fault(label, "lists a version with build metadata");
    }
    if (!SIZE.matcher(size.text()).matches()) {
      fault(size, "lists a version whose `kpar_size` is not a positive integer");
    }
    if (!DIGEST.matcher(digest.text()).matches()) {
      fault(
          digest,
          "lists a version whose `kpar_digest` is not sha256: and 64 lower-case hex digits");
    }
    Release.Status status = status(json.get("status"));
    List<Release.Usage> usages = usages(usage);
    if (version == null || faults().size() > faultsBefore) {
      return null;
    }
    String sha256 = digest.text().substring(DIGEST_PREFIX.length());
    return new Release(label.text(), version, status, Long.parseLong(size.text()), sha256, usages);
  }

  private Release.Status status(@Nullable JsonValue value) {
    if (value != null) {
      for (Release.Status status : Release.Status.values()) {
        if (value.is(Kind.STRING) && value.text().equals(status.label())) {
          return status;
        }
      }
      fault(value, "lists a version whose `status` is not available, yanked or removed");
    }
    return Release.Status.AVAILABLE;
  }

  private List<Release.Usage> usages(JsonValue array) {
    List<Release.Usage> usages = new ArrayList<>();
    for (JsonValue item : array.items()) {
      JsonValue constraint = item.get("versionConstraint");
      boolean byResource =
          item.string("resource") != null
              && (constraint == null || constraint.is(Kind.STRING) || constraint.is(Kind.NULL));
      boolean byPath =
          (item.string("dir") != null || item.string("kpar_path") != null)
              && item.string("publisher") != null
              && item.string("name") != null;
      if (!byResource && !byPath) {
        fault(item, "lists a version with a malformed item in `usage`");
      }
      usages.add(new Release.Usage(item.string("resource"), item.string("versionConstraint")));
    }
    return usages;
  }
}
