package org.kparcheck.language.advice.syntax;

import java.util.List;
import org.kparcheck.finding.Edit;

/**
 * Edits for one kind of mistake wherever a file has it. It is offered for the errors it removes.
 */
record FileFix(String description, boolean safe, List<Edit> edits) {}
