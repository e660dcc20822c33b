package org.kparcheck.language.resolve;

/** The same as {@link org.kparcheck.language.tree.Walk}. */
public abstract class Walk extends org.kparcheck.language.tree.Walk {}
