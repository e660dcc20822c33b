package org.kparcheck.metadata.json;

import org.kparcheck.text.Place;

/** One way in which a text is not strict JSON. The message reads on from the file's name. */
public record JsonFault(String message, String help, Place place) {}
