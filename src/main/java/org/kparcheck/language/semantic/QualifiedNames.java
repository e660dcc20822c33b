package org.kparcheck.language.semantic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Root;

/** Qualified names as keys: unquoted, and the same for a library given as a table or as text. */
public final class QualifiedNames {
  private QualifiedNames() {}

  public static String of(SemanticModel model, Element element) {
    Deque<String> names = new ArrayDeque<>();
    for (Element at = element; at != null && !(at instanceof Root); at = at.owner()) {
      names.addFirst(Objects.requireNonNullElse(model.name(at), ""));
    }
    return String.join("::", names);
  }
}
