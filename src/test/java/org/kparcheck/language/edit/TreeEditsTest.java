package org.kparcheck.language.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.kparcheck.finding.Edit;
import org.kparcheck.language.parse.ParsedFile;
import org.kparcheck.language.parse.Words;
import org.kparcheck.language.tree.Element;
import org.kparcheck.language.tree.Source;

/** Each text is ASCII, and says {@code «before|after»} where the change applies. */
class TreeEditsTest {
  @Test
  void aMemberIsRemovedWithItsLineButNotItsNote() {
    Function<List<Element>, Change> first = members -> MemberEdits.remove(members.get(0));
    assertChange("\n«  private import A::*;\r\n|»  part p;", first);
    assertChange("  «private import A::*; |»// Why.\n", first);
    assertChange("«private import A::*; |»part p;", first);
    assertChange("part p;« part q { part r; }|»\n", members -> MemberEdits.remove(members.get(1)));
  }

  @Test
  void aMemberMovesWithItsNote() {
    Function<List<Element>, Change> swap = all -> MemberEdits.moveBefore(all.get(1), all.get(0));
    assertChange("«|  part b; // B.\n»  part a;\n«  part b; // B.\n|»", swap);
    assertChange("«|part b;\n»part a;« part b;|»", swap);
  }

  @Test
  void aNewMemberIsIndentedLikeItsNeighbour() {
    assertChange("\t«|item i;\n\t»part a;", all -> MemberEdits.addBefore(all.get(0), "item i;"));
    assertChange(
        "\tpart a {\n\t} // A.«|\n\titem i;»\n",
        all -> MemberEdits.addAfter(all.get(0), "item i;"));
  }

  @Test
  void keywordsAreChangedInTheirOwnDeclaration() {
    assertChange("«use case|action» u;", all -> edits(all).replace("use case", "action"));
    assertChange("private in «|ref »part p;", all -> edits(all).addPrefix("ref"));
    assertChange("#Tag part«| def» P «:|:>» Q { part r : R; }", all -> edits(all).addDef("part"));
    assertChange("part p«:>| redefines »q;", all -> edits(all).replace(":>", "redefines"));
    assertChange("part p« ordered|»;", all -> edits(all).remove("ordered"));
    assertChange("part«:>>| »p;", all -> edits(all).remove(":>>"));
    assertChange("part p«| :> q» { }", all -> edits(all).append(":> q"));
    assertTrue(edits(parse("part p { ref r; }")).remove("ref").isNone());
  }

  private static DeclarationEdits edits(List<Element> members) {
    return DeclarationEdits.of(members.get(0));
  }

  private static List<Element> parse(String text) {
    ParsedFile file = ParsedFile.parse(new Source("a.sysml", text.getBytes(UTF_8)), new Words());
    assertEquals(List.of(), file.errors());
    return file.root().members();
  }

  private static void assertChange(String marked, Function<List<Element>, Change> change) {
    String mark = "«([^|]*)\\|([^»]*)»";
    String before = marked.replaceAll(mark, "$1");
    StringBuilder text = new StringBuilder(before);
    change.apply(parse(before)).edits().stream()
        .sorted(Comparator.comparingInt(Edit::start).reversed())
        .forEach(edit -> text.replace(edit.start(), edit.end(), edit.text()));
    assertEquals(marked.replaceAll(mark, "$2"), text.toString());
  }
}
