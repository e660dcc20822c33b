package org.kparcheck.language.tree;

import java.util.List;

/**
 * A part of a file that is checked in one go: some members of one element in a row. The first
 * section of an element includes its declaration.
 *
 * @param from the index of the first member
 * @param to the index after the last member
 * @param bytes the size of the section's text
 */
public record FileSection(Root file, Element owner, boolean isFirst, int from, int to, int bytes) {
  private static FileSection whole(Root file) {
    return new FileSection(file, file, true, 0, file.members().size(), file.span().end());
  }

  /** Adds the sections of a file in the order written, each of about the given size if it can. */
  public static void split(Root file, int size, List<FileSection> sections) {
    if (file.span().end() <= size) {
      sections.add(whole(file));
    } else {
      split(file, file, size, sections);
    }
  }

  private static void split(Root file, Element owner, int size, List<FileSection> sections) {
    List<Element> members = owner.members();
    boolean isFirst = true;
    int from = 0;
    int start = owner.span().start();
    for (int i = 0; i < members.size(); i++) {
      Element member = members.get(i);
      int memberStart = member.span().start();
      int memberEnd = member.span().end();
      boolean opens = memberEnd - memberStart > size && canBeSplit(member);
      if (opens || memberStart - start >= size) {
        sections.add(new FileSection(file, owner, isFirst, from, i, memberStart - start));
        isFirst = false;
        from = opens ? i + 1 : i;
        start = opens ? memberEnd : memberStart;
      }
      if (opens) {
        split(file, member, size, sections);
      }
    }
    sections.add(
        new FileSection(file, owner, isFirst, from, members.size(), owner.span().end() - start));
  }

  /** Ends, parameters, successions and metadata values are judged with their siblings or owner. */
  private static boolean canBeSplit(Element element) {
    return !element.is(Kind.TYPE)
        || (!element.is(Kind.CONNECTOR)
            && !element.is(Kind.METADATA_FEATURE)
            && !element.is(Kind.STEP)
            && !element.is(Kind.BEHAVIOR)
            && element.members().stream().noneMatch(member -> member.is(Kind.SUCCESSION)));
  }

  public void walk(Walk walk) {
    if (isFirst) {
      walk.walkDeclaration(owner);
    }
    for (int i = from; i < to; i++) {
      walk.walk(owner.members().get(i));
    }
  }
}
