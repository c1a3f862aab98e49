/** What every controller's folder supplies. */
@NullMarked
package dev.lcdkit.internal.driver.common;

import org.jspecify.annotations.NullMarked;
