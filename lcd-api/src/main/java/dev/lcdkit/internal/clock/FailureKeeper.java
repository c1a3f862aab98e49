package dev.lcdkit.internal.clock;

import java.util.List;

/** A clock that keeps the failures of background work, so that a test can fail on them. */
public interface FailureKeeper {
  /** Returns the failures that the application has not been told of. Safe for several threads. */
  List<Throwable> unreported();
}
