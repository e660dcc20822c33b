package org.kparcheck.language.advice.names;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Root;

/**
 * What is known of the models that are not among the files. The defaults say that there are none.
 */
public interface Outside {
  /** For a model that is whole by itself. */
  Outside NOTHING = new Outside() {};

  /** Whether a top-level name could be declared in a file that is missing or unreadable. */
  default boolean mayDeclare(String name) {
    return false;
  }

  /** The help for a name that a project declares which is not a dependency, if one does. */
  default @Nullable String adviceFor(String name) {
    return null;
  }

  /** The version and source of the dependency that a file belongs to, if it belongs to one. */
  default @Nullable String originOf(Root file) {
    return null;
  }

  /** Whether the files are in no project, so that they may be several independent models. */
  default boolean isLooseModels() {
    return false;
  }

  /** A file beside the checked ones, but not among them, that has a top-level name. */
  default @Nullable String siblingDeclaring(String name) {
    return null;
  }
}
