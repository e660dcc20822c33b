package org.kparcheck.sysand.dependencies;

import org.kparcheck.sysand.index.Index;
import org.kparcheck.sysand.index.Release;

/** A release of the project with that id, and the index that lists it. */
public record PublishedVersion(Index index, String id, Release release)
    implements Candidate.Contents {}
