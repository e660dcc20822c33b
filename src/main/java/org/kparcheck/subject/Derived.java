package org.kparcheck.subject;

/**
 * A value that several rules need, such as the parsed metadata. The instance is the key under which
 * {@link Subject#get} remembers the value, so keep it in a constant.
 */
public interface Derived<T> {
  T compute(Subject subject);
}
