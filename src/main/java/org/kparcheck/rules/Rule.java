package org.kparcheck.rules;

import org.kparcheck.subject.Subject;

/**
 * One link of the chain. A rule keeps no state and never prints. Where its demand does not hold for
 * the subject (another profile, a folder), it reports nothing; where it holds but cannot be judged,
 * the rule says so with {@link Findings#skip}.
 */
public interface Rule {
  void check(Subject subject, Findings findings);
}
