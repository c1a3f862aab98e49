package dev.lcdkit.terminal.internal.window;

import dev.lcdkit.sim.internal.artwork.GlassImage;
import dev.lcdkit.terminal.internal.draw.ViewState.ModuleView;
import dev.lcdkit.terminal.internal.pane.Pane;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseWheelListener;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** One module in the window, with its buttons and its status line. */
@SuppressWarnings("serial")
final class ModulePanel extends JComponent {
  private static final int MARGIN = 12;

  /** A box shares spare room by maximum size, so these keep the modules in proportion. */
  private static final int MOST_GROWTH = 20;

  private final ScaledModule module;
  private final JLabel status = Theme.label("", Theme.PLAIN, Theme.TEXT);
  private final ButtonRow buttons;
  private @Nullable GlassImage image;

  ModulePanel(Pane pane) {
    module = new ScaledModule(pane.emulator().config());
    buttons = new ButtonRow(pane.keys());
    MouseWheelListener knob = event -> pane.keys().turn(event.getWheelRotation());
    addMouseWheelListener(knob);
    buttons.component().addMouseWheelListener(knob);
    int width = module.bounds().width() + 2 * MARGIN;
    int height = module.bounds().height() + 2 * MARGIN;
    // A box takes its centre line from the minimum widths, and puts it at the left if all are zero.
    setMinimumSize(new Dimension(2 * MARGIN, 0));
    setPreferredSize(new Dimension(width, height));
    setMaximumSize(new Dimension(Short.MAX_VALUE, MOST_GROWTH * height));
    // A long status is cut, rather than widen the window.
    Dimension line = new Dimension(0, getFontMetrics(Theme.PLAIN).getHeight());
    status.setMinimumSize(line);
    status.setPreferredSize(line);
    status.setMaximumSize(new Dimension(Short.MAX_VALUE, line.height));
    status.setHorizontalAlignment(SwingConstants.CENTER);
    status.setAlignmentX(CENTER_ALIGNMENT);
  }

  void addTo(Container stack) {
    stack.add(this);
    stack.add(buttons.component());
    stack.add(status);
  }

  ButtonRow buttons() {
    return buttons;
  }

  void show(ModuleView view) {
    buttons.update();
    status.setText(view.status());
    status.setVisible(!view.status().isEmpty());
    GlassImage next = GlassImage.of(view.snapshot());
    if (!next.equals(image)) {
      image = next;
      repaint();
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    if (image != null) {
      Rectangle room = new Rectangle(getSize());
      room.grow(-MARGIN, -MARGIN);
      module.paint((Graphics2D) graphics, room, image);
    }
  }
}
