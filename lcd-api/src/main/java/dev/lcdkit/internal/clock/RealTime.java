package dev.lcdkit.internal.clock;

/** Marks a clock that runs by itself, so that a thread may block without holding time up. */
public interface RealTime {}
