package org.kparcheck.language.api;

import org.jspecify.annotations.Nullable;
import org.kparcheck.language.edit.Change;
import org.kparcheck.language.tree.Element;

/**
 * One cause of change between two releases.
 *
 * @param element the qualified name by which users reach what changed
 * @param detail what happened, in words that follow the name: "was made private"
 * @param effect what that does to users, in words that follow "so"; may be empty
 * @param remedy how to stay compatible; may be empty
 * @param place the declaration in the new text that is nearest to the change, if there is one
 * @param edit the edit that carries out the remedy, if there is one
 */
public record Difference(
    ChangeType type,
    String element,
    String detail,
    String effect,
    String remedy,
    @Nullable Element place,
    Change edit) {}
