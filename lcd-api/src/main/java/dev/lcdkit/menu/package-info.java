/** Menus, home pages and pop-ups, worked by keys. Start at {@link dev.lcdkit.menu.FrontPanel}. */
@NullMarked
package dev.lcdkit.menu;

import org.jspecify.annotations.NullMarked;
