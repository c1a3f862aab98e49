/** Reading what people type and save, and quoting it safely in messages. Layer: values. */
@NullMarked
package dev.lcdkit.internal.input;

import org.jspecify.annotations.NullMarked;
