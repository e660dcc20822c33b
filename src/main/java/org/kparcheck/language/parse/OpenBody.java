package org.kparcheck.language.parse;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Role;

/** A body that is being read, and what its members so far mean for the next one. */
final class OpenBody {
  /** What the last member was, which decides whether a bare {@code then} may follow. */
  enum Last {
    OTHER,
    BEHAVIOR,
    ENTRY,
    /** It could not be read, so anything may follow. */
    BROKEN
  }

  final Element owner;
  final Body kind;
  Last last = Last.OTHER;

  /** Whether a member was out of place. Further ones point to the same wrong keyword or brace. */
  boolean heldMisplaced;

  /** The feature from which a succession that names no source starts. */
  @Nullable Element source;

  OpenBody(Element owner, Body kind, @Nullable Element source) {
    this.owner = owner;
    this.kind = kind;
    this.source = source;
  }

  /** The role of a feature that is declared here without a keyword for one. */
  Role featureRole() {
    return kind.holdsFeatures() ? Role.FEATURE : Role.MEMBER;
  }
}
