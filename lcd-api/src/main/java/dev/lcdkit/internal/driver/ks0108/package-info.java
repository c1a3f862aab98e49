/** The KS0108: start-up, times, chip selects, addresses and memory test. */
@NullMarked
package dev.lcdkit.internal.driver.ks0108;

import org.jspecify.annotations.NullMarked;
