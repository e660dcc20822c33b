package org.kparcheck.language.lint;

/** What a part of a lint found. */
record LintFault(LintPlace place, String message, String help) {}
