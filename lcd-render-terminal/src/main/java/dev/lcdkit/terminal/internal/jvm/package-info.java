/** Threads, and the end of the JVM. Layer: lowest of the terminal backend. */
@NullMarked
package dev.lcdkit.terminal.internal.jvm;

import org.jspecify.annotations.NullMarked;
