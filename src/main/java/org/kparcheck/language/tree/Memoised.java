package org.kparcheck.language.tree;

import org.jspecify.annotations.Nullable;

/** A node on which name resolution keeps its answers: a field costs far less than a side table. */
public abstract class Memoised {
  private @Nullable Object memo;

  public final @Nullable Object memo() {
    return memo;
  }

  public final void setMemo(@Nullable Object memo) {
    this.memo = memo;
  }
}
