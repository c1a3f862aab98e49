/** Reading what people type and save, and quoting it safely in messages. Layer: values. */
@NullMarked
package dev.lcdkit.internal.files;

import org.jspecify.annotations.NullMarked;
