/** The one family of exceptions that lcdkit throws, all unchecked. Layer: values. */
@NullMarked
package dev.lcdkit.error;

import org.jspecify.annotations.NullMarked;
