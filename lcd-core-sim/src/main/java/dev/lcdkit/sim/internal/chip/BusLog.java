package dev.lcdkit.sim.internal.chip;

import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What happened on one module's bus: counts, the latest bytes and the violations. It is also the
 * lock under which chips change and snapshots are taken.
 */
public final class BusLog {
  private static final int KEPT_OF_EACH_KIND = 100;
  private static final int RECENT = 64;

  enum Fate {
    TAKEN,
    LOST
  }

  /** How uncertain each time is. No limit is called broken within it. */
  public final long resolution;

  private final long[] violationCounts = new long[Violation.Kind.values().length];
  private List<Violation> violations = List.of();

  private final long[] transferCounts = new long[Transfer.Kind.values().length];
  private final Entry[] recent = new Entry[RECENT];
  private long recorded;

  private final List<Consumer<Transfer>> transferListeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> changeListeners = new CopyOnWriteArrayList<>();
  private volatile boolean listened;

  /** Reused, so that a byte allocates nothing. */
  private static final class Entry {
    long time;
    int chip;
    Transfer.Kind kind = Transfer.Kind.INSTRUCTION;
    int value;
    boolean lost;
    Vocabulary words = (unusedKind, unusedValue) -> "";

    Entry copy() {
      Entry copy = new Entry();
      copy.time = time;
      copy.chip = chip;
      copy.kind = kind;
      copy.value = value;
      copy.lost = lost;
      copy.words = words;
      return copy;
    }

    Transfer toTransfer() {
      return new Transfer(time, chip, kind, value, lost, words.describe(kind, value));
    }
  }

  public BusLog(long resolution) {
    this.resolution = resolution;
    for (int i = 0; i < RECENT; i++) {
      recent[i] = new Entry();
    }
  }

  /** Counts a violation, and asks for its message if there is room to keep it. */
  public synchronized void report(Violation.Kind kind, long time, Supplier<String> problem) {
    if (++violationCounts[index(kind)] <= KEPT_OF_EACH_KIND) {
      List<Violation> longer = new ArrayList<>(violations);
      longer.add(new Violation(kind, time, "At " + Wording.time(time) + ": " + problem.get()));
      violations = List.copyOf(longer);
      changed();
    }
  }

  public synchronized List<Violation> violations() {
    return violations;
  }

  public synchronized long violationCount() {
    return Arrays.stream(violationCounts).sum();
  }

  public synchronized void clearViolations() {
    violations = List.of();
    Arrays.fill(violationCounts, 0);
  }

  /** The caller holds the lock. */
  void record(int chip, Vocabulary words, Transfer.Kind kind, int value, Fate fate, long time) {
    transferCounts[index(kind)]++;
    // Polling would push everything else out.
    boolean poll = kind == Transfer.Kind.READ_STATUS;
    if (!poll) {
      Entry entry = recent[(int) (recorded++ & (RECENT - 1))];
      entry.time = time;
      entry.chip = chip;
      entry.kind = kind;
      entry.words = words;
      entry.value = value;
      entry.lost = fate == Fate.LOST;
    }
    if (listened) {
      for (Consumer<Transfer> listener : transferListeners) {
        listener.accept(
            new Transfer(time, chip, kind, value, fate == Fate.LOST, words.describe(kind, value)));
      }
      if (!poll) {
        changed();
      }
    }
  }

  /** Returns the latest transfers, oldest first. */
  public List<Transfer> recent() {
    // The words are found outside the lock, which the bus is waiting for.
    return copyRecent().stream().map(Entry::toTransfer).toList();
  }

  private synchronized List<Entry> copyRecent() {
    List<Entry> entries = new ArrayList<>();
    for (long i = Math.max(0, recorded - RECENT); i < recorded; i++) {
      entries.add(recent[(int) (i & (RECENT - 1))].copy());
    }
    return entries;
  }

  public synchronized long transfers(Transfer.Kind kind) {
    return transferCounts[index(kind)];
  }

  /** Returns what removes the listener again. */
  public Runnable onTransfer(Consumer<Transfer> listener) {
    transferListeners.add(listener);
    listened = true;
    return () -> transferListeners.remove(listener);
  }

  /** Returns what removes the listener again. */
  public Runnable onChange(Runnable listener) {
    changeListeners.add(listener);
    listened = true;
    return () -> changeListeners.remove(listener);
  }

  /** Tells the listeners that a snapshot may now differ. */
  public void changed() {
    changeListeners.forEach(Runnable::run);
  }

  @SuppressWarnings("EnumOrdinal") // Indexes a private array; an EnumMap would box on every byte.
  private static int index(Enum<?> constant) {
    return constant.ordinal();
  }
}
