package org.kparcheck.language.lint;

import org.junit.jupiter.api.Test;

class UnreachableStateLintTest {
  @Test
  void onlyTheFirstOfSeveralIsReported() {
    Linted.members(
            """
        attribute def Go;
        state def Modes {
          entry; then idle;
          state idle;
          state lost; //! unreachable-state
          state behind;
          state looping; //! unreachable-state
          state ping; //! unreachable-state
          state pong;
          transition first lost accept Go then behind;
          transition first looping accept Go then looping;
          transition first ping then pong;
          transition first pong then ping;
        }
        """)
        .assertSays("no transition leads to the state `lost`");
  }

  @Test
  void everyWayToStartCounts() {
    Linted.members(
        """
        state def Named { entry action init; transition init then a; state a; state b; } //! unreachable-state
        state def Started { first start then a; state a; then state b; state c; } //! unreachable-state
        state def Nested parallel {
          state left { entry; then a; state a; state b; } //! unreachable-state
          state right { entry; then a; state a; }
        }
        state def Base { entry; then a; state a; }
        state def More :> Base { state b; state c; transition first a then b; } //! unreachable-state
        """);
  }

  @Test
  void aTransitionElsewhereCounts() {
    Linted.members(
        """
        state def Outer {
          entry; then off; state off;
          state on { entry; then slow; state slow; state fast; }
          transition first off then on.fast;
        }
        state def Open { entry; then a; state a; state spare; }
        state used : Open { transition first a then spare; }
        state def Sketch { state a; state b; transition first a then b; }
        """);
  }
}
