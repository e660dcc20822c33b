package org.kparcheck.language.lookup;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;

/** Where the search for a name starts (KerML 8.2.3.5.2). A null namespace is the global one. */
public record Scope(Mode mode, @Nullable Element namespace) {
  /** How the namespace is searched. */
  public enum Mode {
    /** All its members, then those of the namespaces around it: a full resolution. */
    OUTWARD,
    /** Its public members, after {@code ::}: a visible resolution. */
    MEMBER,
    /** Its public features, after a dot or as the name of an argument. */
    FEATURE,
    /** What it inherits, for the name that one of its features redefines. */
    INHERITED
  }

  public static final Scope GLOBAL = new Scope(Mode.OUTWARD, null);

  public static Scope outward(@Nullable Element namespace) {
    return new Scope(Mode.OUTWARD, namespace);
  }
}
