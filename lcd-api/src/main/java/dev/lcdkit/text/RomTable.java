package dev.lcdkit.text;

import java.util.Map;

/** A ROM's contents, looked up in both directions. {@code codes} also holds the aliases. */
record RomTable(Map<Integer, String> characters, Map<String, Integer> codes, Baseline baseline) {}
