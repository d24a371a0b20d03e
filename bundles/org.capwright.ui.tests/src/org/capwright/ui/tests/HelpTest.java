package org.capwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.capwright.help.Page;
import org.capwright.help.Place;
import org.capwright.ui.support.Help;
import org.capwright.ui.support.Wording;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;

/** The manual, and the workbench's own way of putting things. */
class HelpTest extends InWorkbench {
  @Test
  void everyLinkBetweenPagesLeadsSomewhere() {
    Map<String, Page> pages =
        Ui.get(Page::all).stream().collect(Collectors.toMap(Page::path, page -> page));
    List<String> broken = new ArrayList<>();
    for (Page page : pages.values()) {
      for (String link : page.links()) {
        Place target = new Place(page.path(), "").follow(link);
        Page there = pages.get(target.page());
        boolean isGood =
            there != null
                && (target.anchor().isEmpty() || there.anchors().contains(target.anchor()));
        if (!isGood && target.page().endsWith(".md") && !link.startsWith("http")) {
          broken.add(page.path() + ": " + link);
        }
      }
    }
    assertEquals(List.of(), broken);
    assertTrue(pages.containsKey("docs/tutorial.md"));
  }

  @Test
  void f1InTheEditorOpensItsPageAndTheKeysAreThoseThatAreBound() {
    Editor.on(sheet());
    User.press("F1");
    Ui.control(StyledText.class, "the page", text -> text.getText().equals("The workbench"));
    Ui.run(() -> Help.show("keys"));
    Control inset = Ui.control(StyledText.class, "Inset", text -> text.getText().equals("Inset"));
    assertEquals(
        "Shift+I",
        Ui.get(
            () -> {
              List<Control> cells = List.of(inset.getParent().getChildren());
              return ((StyledText) cells.get(cells.indexOf(inset) - 1)).getText();
            }));
  }

  @Test
  void messagesLoseTheirFlagsAndIds() {
    assertEquals(
        "“T1, direct” fails in t1-direct.obj; use the GT scheme",
        Wording.of("t1-direct fails in t1-direct.obj; use the GT scheme (--scheme gt)"));
  }
}
