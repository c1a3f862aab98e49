package dev.lcdkit.terminal.internal.pane;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.keys.Key;
import dev.lcdkit.keys.KeyEvent;
import dev.lcdkit.sim.Emulator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class DeskKeysTest {
  private final LcdConfig.Builder config = LcdConfig.builder();

  private List<Key> strokesAfter(Consumer<DeskKeys> user) {
    Emulator emulator = Emulator.create(config.build());
    List<Key> strokes = new ArrayList<>();
    try (var lcd = Lcd.open(emulator.config(), emulator.backend())) {
      DeskKeys keys = Pane.unseen(emulator).keys();
      assertThat(keys.shown()).isEmpty();
      lcd.keys().listen(event -> record(event, strokes));
      user.accept(keys);
      emulator.advance(Duration.ofSeconds(5));
      assertThat(keys.shown()).isEqualTo(lcd.keys().available());
    }
    return strokes;
  }

  private static void record(KeyEvent event, List<Key> strokes) {
    if (event.isStroke()) {
      strokes.add(event.key());
    }
  }

  @Test
  void theArrowsTurnAKnobThatHasNoButtonsBesideIt() {
    config.set("keys.encoder", "5,6").set("keys.select", "13");

    assertThat(strokesAfter(keys -> List.of(Key.values()).forEach(keys::type)))
        .containsExactly(
            Key.COUNTERCLOCKWISE, Key.CLOCKWISE, Key.SELECT, Key.CLOCKWISE, Key.COUNTERCLOCKWISE);
  }

  @Test
  void theWheelPressesUpAndDownWhereThereIsNoKnob() {
    config.set("keys.up", "5").set("keys.down", "6");

    assertThat(strokesAfter(keys -> List.of(2, -1).forEach(keys::turn)))
        .containsExactly(Key.DOWN, Key.DOWN, Key.UP);
  }

  @Test
  void aLongSelectIsGivenOnceHoweverItsKeyRepeats() {
    Emulator emulator = Emulator.create(config.build());
    List<KeyEvent.Type> heard = new ArrayList<>();
    try (var lcd = Lcd.open(emulator.config(), emulator.backend())) {
      DeskKeys keys = Pane.unseen(emulator).keys();
      lcd.keys().listen(event -> heard.add(event.type()));
      for (int i = 0; i < 20; i++) {
        keys.typeLongSelect();
        emulator.advance(Duration.ofMillis(30));
      }
      emulator.advance(Duration.ofSeconds(5));
    }

    assertThat(heard)
        .filteredOn(type -> type != KeyEvent.Type.REPEAT)
        .containsExactly(KeyEvent.Type.PRESS, KeyEvent.Type.LONG_PRESS, KeyEvent.Type.RELEASE);
  }

  @Test
  void aRepeatingKeyRunsOnlySixteenAheadAndTheNextKeyIsKept() {
    List<Key> strokes =
        strokesAfter(
            keys -> {
              for (int i = 0; i < 100; i++) {
                keys.type(Key.DOWN);
              }
              keys.type(Key.SELECT);
            });

    assertThat(strokes).hasSize(17).startsWith(Key.DOWN).endsWith(Key.DOWN, Key.SELECT);
  }
}
