package org.kparcheck.language.lookup;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Visibility;

/**
 * Where the search for a name starts (KerML 8.2.3.5.2).
 *
 * @param namespace null for the global namespace
 * @param reach the least visible members that {@code MEMBER} and {@code FEATURE} find
 */
public record Scope(Mode mode, @Nullable Element namespace, Visibility reach) {
  /** How the namespace is searched. */
  public enum Mode {
    /** All its members, then those of the namespaces around it: a full resolution. */
    OUTWARD,
    /** Its visible members, after {@code ::}: a visible resolution. */
    MEMBER,
    /** Its visible features, after a dot or as the name of an argument. */
    FEATURE,
    /** What it inherits, for the name that one of its features redefines. */
    INHERITED
  }

  public static final Scope GLOBAL = new Scope(Mode.OUTWARD, null);

  public Scope(Mode mode, @Nullable Element namespace) {
    this(mode, namespace, Visibility.PUBLIC);
  }

  public static Scope outward(@Nullable Element namespace) {
    return new Scope(Mode.OUTWARD, namespace);
  }
}
