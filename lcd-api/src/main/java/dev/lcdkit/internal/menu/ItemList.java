package dev.lcdkit.internal.menu;

import dev.lcdkit.text.Text;
import java.util.List;

/**
 * One level of a menu. Its items may grow in number while it is shown.
 *
 * @param rowsForTitle the fewest rows on which one is spared for the title
 */
public record ItemList(Text title, int rowsForTitle, List<MenuItem> items) {}
