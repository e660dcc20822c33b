package org.kparcheck.sysand.index;

import java.util.ArrayList;
import java.util.List;
import org.kparcheck.metadata.json.JsonValue;
import org.kparcheck.metadata.json.JsonValue.Kind;

/** An index's {@code index.json}. */
public final class ProjectList extends ListFile {
  public static final String FILE = "index.json";

  /** A removed project takes no new version. */
  public record Item(JsonValue iri, boolean removed) {}

  private final List<Item> projects = new ArrayList<>();

  ProjectList(byte[] bytes) {
    for (JsonValue item : items(bytes, "projects")) {
      JsonValue iri = required(item, "iri", Kind.STRING);
      JsonValue status = item.get("status");
      boolean removed = "removed".equals(item.string("status"));
      if (status != null && !removed && !"available".equals(item.string("status"))) {
        fault(status, "lists a project whose `status` is not available or removed");
      }
      if (iri != null) {
        projects.add(new Item(iri, removed));
      }
    }
  }

  public List<Item> projects() {
    return projects;
  }
}
