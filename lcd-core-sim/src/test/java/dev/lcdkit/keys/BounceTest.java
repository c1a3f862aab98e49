package dev.lcdkit.keys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.config.KeyLine;
import dev.lcdkit.sim.internal.contact.Contact;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Contacts that move by the clock, and wait for no poll. {@code -Dseed=N} tries other noise. */
class BounceTest {
  private static final int COUNT = 100_000;
  private static final long MS = 1_000_000;

  private final SplittableRandom random = new SplittableRandom(Long.getLong("seed", 1));
  private final RawInputs board = new RawInputs();
  private final Contact a = new Contact(random);
  private final Contact b = new Contact(random);
  private final List<KeyEvent> heard = new ArrayList<>();

  private CharacterDisplay listen(String... settings) {
    board.closed =
        line ->
            (line == KeyLine.UP || line == KeyLine.ENCODER_A ? a : b).isClosed(board.clock.nanos());
    CharacterDisplay lcd = board.open(settings);
    lcd.keys().listen(heard::add);
    return lcd;
  }

  private void expect(Key key, KeyEvent.Type type) {
    KeyEvent expected = new KeyEvent(key, type);
    if (heard.size() != 1 || !heard.get(0).equals(expected)) {
      assertThat(heard).as("at %d ns", board.clock.nanos()).containsExactly(expected);
    }
    heard.clear();
  }

  @Test
  void noPressIsLostOrDoubledAndEachIsHeardWithin25Milliseconds() throws InterruptedException {
    try (CharacterDisplay lcd = listen("keys.up=5", "keys.down=6")) {
      for (int i = 0; i < COUNT; i++) {
        Key key = random.nextBoolean() ? Key.UP : Key.DOWN;
        for (KeyEvent.Type type : List.of(KeyEvent.Type.PRESS, KeyEvent.Type.RELEASE)) {
          (key == Key.UP ? a : b).move(type == KeyEvent.Type.PRESS, board.clock.nanos(), 5 * MS);
          board.pass(25 * MS);
          expect(key, type);
          board.pass(random.nextLong(40 * MS));
        }
      }
      assertThat(heard).isEmpty();
      assertThat(lcd.keys().held()).isEmpty();
    }
  }

  /** Five turns a second: 20 detents of four moves, or 30 of two. */
  @ParameterizedTest
  @CsvSource({"full, 4, 2500000", "half, 2, 3333333"})
  void noDetentIsLostDoubledOrReversed(String step, int moves, long fastestNanos)
      throws InterruptedException {
    try (CharacterDisplay lcd = listen("keys.encoder=5,6", "keys.encoder-step=" + step)) {
      boolean close = false;
      for (int i = 0; i < COUNT; i++) {
        Key turn = random.nextBoolean() ? Key.CLOCKWISE : Key.COUNTERCLOCKWISE;
        long stay = fastestNanos + (random.nextBoolean() ? 0 : random.nextLong(fastestNanos));
        for (int move = 0; move < moves; move++) {
          boolean leading = move % 2 == 0;
          close ^= leading;
          (leading == (turn == Key.CLOCKWISE) ? a : b).move(close, board.clock.nanos(), MS);
          board.pass(stay);
        }
        expect(turn, KeyEvent.Type.STEP);
      }
      assertThat(lcd.keys().available()).containsExactly(Key.CLOCKWISE, Key.COUNTERCLOCKWISE);
    }
  }
}
