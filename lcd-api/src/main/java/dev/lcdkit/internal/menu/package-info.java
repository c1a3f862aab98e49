/** What a front panel shows, and what each key does to it. */
@NullMarked
package dev.lcdkit.internal.menu;

import org.jspecify.annotations.NullMarked;
