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

  /** The last action or state that has a name. */
  @Nullable Element namedBehavior;

  private final @Nullable OpenBody outer;

  // Where the current member and the one before it start, and what preceded each.
  private int memberStart = -1;
  private Last beforeMember = Last.OTHER;
  private int previousStart = -1;
  private Last beforePrevious = Last.OTHER;

  OpenBody(Element owner, Body kind, @Nullable OpenBody outer) {
    this.owner = owner;
    this.kind = kind;
    this.outer = outer;
  }

  void startMember(int start) {
    previousStart = memberStart;
    beforePrevious = beforeMember;
    memberStart = start;
    beforeMember = last;
  }

  /** The context of the member that is being read, or of the last one after the body's end. */
  MemberContext context() {
    MemberContext around =
        outer == null ? null : outer.context(outer.memberStart, outer.beforeMember, null, null);
    MemberContext previous =
        previousStart < 0 ? null : context(previousStart, beforePrevious, null, around);
    return context(memberStart, beforeMember, previous, around);
  }

  private MemberContext context(
      int start, Last before, @Nullable MemberContext previous, @Nullable MemberContext around) {
    String predecessor = namedBehavior == null ? null : namedBehavior.name();
    return new MemberContext(Math.max(start, 0), kind, before, predecessor, previous, around);
  }

  /** The role of a feature that is declared here without a keyword for one. */
  Role featureRole() {
    return kind.holdsFeatures() ? Role.FEATURE : Role.MEMBER;
  }
}
