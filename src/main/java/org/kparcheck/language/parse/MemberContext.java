package org.kparcheck.language.parse;

import org.jspecify.annotations.Nullable;

/** Where a member starts, and what the parser needs in order to read a text in its place. */
public final class MemberContext {
  private final int start;
  private final Body body;
  private final OpenBody.Last last;
  private final @Nullable String predecessor;
  private final @Nullable MemberContext previous;
  private final @Nullable MemberContext owner;

  MemberContext(
      int start,
      Body body,
      OpenBody.Last last,
      @Nullable String predecessor,
      @Nullable MemberContext previous,
      @Nullable MemberContext owner) {
    this.start = start;
    this.body = body;
    this.last = last;
    this.predecessor = predecessor;
    this.previous = previous;
    this.owner = owner;
  }

  public int start() {
    return start;
  }

  /** The kind of body that the member stands in. */
  public Body body() {
    return body;
  }

  OpenBody.Last last() {
    return last;
  }

  /** The name of the nearest earlier action or state in the same body. */
  public @Nullable String predecessor() {
    return predecessor;
  }

  /** The member just before this one. Known only for the member that has the error. */
  public @Nullable MemberContext previous() {
    return previous;
  }

  /** The member whose body holds this one. Known only one level up. */
  public @Nullable MemberContext owner() {
    return owner;
  }
}
