package dev.lcdkit.internal.menu;

import dev.lcdkit.internal.menu.PanelWords.Term;
import dev.lcdkit.screen.Align;
import dev.lcdkit.text.Text;
import dev.lcdkit.widget.Pages;
import dev.lcdkit.widget.Widget;

/** A question, whose answer is no until it is changed. */
final class ConfirmPage implements MenuPage {
  private final Text question;
  private final Runnable action;
  private boolean yes;
  private boolean answered;

  ConfirmPage(Text question, Runnable action) {
    this.question = question;
    this.action = action;
  }

  @Override
  public void handle(Stroke stroke, Navigator navigator) {
    if (stroke.more() != 0) {
      yes = !yes;
      answered = true;
      return;
    }
    navigator.finish();
    if (yes && stroke.enters()) {
      action.run();
    }
  }

  @Override
  public Widget view(Navigator navigator) {
    Reading answer = Reading.of(navigator.words.get(yes ? Term.YES : Term.NO));
    if (navigator.rows == 1) {
      // An edit on one short row drops its label, but a question must be read.
      return ItemRows.selected(question, answer.bracketed(), answered);
    }
    return (frame, elapsed) -> {
      if (frame.rows() == 2 || frame.width(question) <= frame.columns()) {
        ItemRows.editing(question, answer).draw(frame, elapsed);
        return;
      }
      int last = frame.rows() - 1;
      Pages.of(question).draw(frame.region(0, 0, frame.columns(), last), elapsed);
      ItemRows.scrolling(answer.bracketed().text(), Align.CENTER).draw(frame.row(last), elapsed);
    };
  }
}
