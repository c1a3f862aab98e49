package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Overflow;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.text.BuiltInFont;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import dev.lcdkit.widget.Marquee;
import dev.lcdkit.widget.Pages;
import dev.lcdkit.widget.Widget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The emulator reads a look-alike as its Latin twin, so "мир" by shape reads "миp". */
class WholeWordsTest {
  private static final String RUSSIAN = "абвгдежзиклмнопрстуфхцшыэюВДЖНПРСУХЯ";
  private static final String GREEK = "αβγδεζηικλμνοπρστυφχωάέΑΒΔΗΝΡΣΧΩ";
  private static final String SOUNDS =
      "abvgdezziklmnoprstufhcsyeuVDZNPRSUHA" + "abgdeziiklmnoprstufhoaeABDINRSHO";

  /** Longer with {@code -Dwords.screens=100000}. */
  private static final int SCREENS = Integer.getInteger("words.screens", 150);

  private static Text glyphs(int count) {
    return Text.of(
        IntStream.rangeClosed(1, count)
            .mapToObj(n -> Glyph.ofRows(n, 31, n, 31, n, 31, n))
            .toArray(Glyph[]::new));
  }

  private static List<String> rows(CharacterDisplay lcd) {
    return Emulator.of(lcd).snapshot().rows();
  }

  @LcdTest
  void aWordThatGetsNoSlotsGoesWhollyBySound(CharacterDisplay lcd) {
    lcd.setLine(0, "Выберите файл");
    lcd.setLine(1, "Продолжить?");
    assertScreen(lcd).hasRows("Выберите файл", "Prodolzit'?");

    lcd.setLine(0, glyphs(8));
    lcd.setLine(1, "мир сор Ψάρι");
    assertScreen(lcd).hasRow(1, "mir сор Pari");
    assertThat(lcd.degraded())
        .contains(new Degradation("р", "r"), new Degradation("ρ", "r"))
        .noneMatch(each -> each.character().equals("о"));
    lcd.setLine(0, "");
    assertScreen(lcd).hasRow(1, "мир сор Ψάρι");
  }

  @LcdTest
  void twoLaterWordsAreWorthMoreThanOneEarlier(CharacterDisplay lcd) {
    lcd.setLine(0, "Продолжить");
    lcd.setLine(1, "Шаг Юля");
    assertThat(rows(lcd).get(1)).startsWith("Шaг Юля");
    assertScreen(lcd).hasRow(0, "Prodolzit'");
  }

  @LcdTest
  void aWordIsOneHoweverItIsCutUp(CharacterDisplay lcd) {
    lcd.print("12345678901 Подключиться");
    assertScreen(lcd).hasRows("12345678901 Podk", "lucit'sa");
    lcd.clear();
    "12345678901 Подключиться".chars().forEach(letter -> lcd.print(Character.toString(letter)));
    assertScreen(lcd).hasRows("12345678901 Podk", "lucit'sa");
    lcd.draw(frame -> Pages.of("Подключиться").in(0, 0, 8, 2).draw(frame));
    assertScreen(lcd).hasRows("Podkluci", "t'sa");
  }

  @LcdTest
  void aHebrewWordBySoundReadsFromTheLeft(CharacterDisplay lcd) {
    lcd.setLine(0, glyphs(8));
    lcd.setLine(1, "שלום 21");
    assertScreen(lcd).hasRow(1, "21 slvm");
  }

  @LcdTest
  void anApostropheOrAHebrewAbbreviationsMarkDoesNotEndAWord(CharacterDisplay lcd) {
    lcd.setLine(0, glyphs(5));
    lcd.setLine(1, "пам'ять 'мир'");
    assertScreen(lcd).hasRow(1, "pam'at' 'мир'");
    lcd.setLine(0, glyphs(8));
    lcd.setLine(1, "ש\"ח \"מי זה\"");
    assertScreen(lcd).hasRow(1, "\"zh my\" s\"h");

    lcd.clear();
    lcd.setLine(0, glyphs(5));
    Widget marquee = Marquee.of("12 пам'ять").withPause(ZERO).withStep(ofMillis(1)).in(0, 1, 6, 1);
    for (int step = 0; step < 5; step++) {
      int now = step;
      lcd.edit(frame -> marquee.draw(frame, ofMillis(now)));
      assertScreen(lcd).hasRow(1, "12 pam'at'".substring(step, step + 6));
    }
  }

  @LcdTest
  void aSignIsNotLeftToBecomeALetterOfTheWordThatItTouches(CharacterDisplay lcd) {
    lcd.setLine(0, glyphs(6));
    lcd.setLine(1, "мир ↓");
    assertScreen(lcd).hasRow(1, "мир v");
    lcd.setLine(1, "мир↓");
    assertScreen(lcd).hasRow(1, "mir↓");
  }

  @LcdTest("size=20x4")
  void aClockAndAMarqueeTogetherRespellNothing(CharacterDisplay lcd) {
    Widget news = Marquee.of("Завтра дождь, ветер южный, ночью похолодает").inRow(3);
    Set<String> stillWords = new HashSet<>();
    for (int tick = 0; tick < 300; tick++) {
      int now = tick;
      lcd.draw(
          frame -> {
            frame.setLine(0, "Улица Дом Гараж");
            frame.setLine(1, "Среда " + now / 10 + " сек");
            news.draw(frame, ofMillis(100L * now));
          });
      stillWords.add((rows(lcd).get(0) + rows(lcd).get(1)).replaceAll("[\\d ]", ""));
    }
    assertThat(stillWords).hasSize(1);
  }

  @LcdTest
  void aWordMayUseALetterDefinedByHand(CharacterDisplay lcd) {
    lcd.setLine(0, glyphs(7));
    lcd.defineGlyph(7, BuiltInFont.glyphOf("д", lcd.config().rom().baseline()).orElseThrow());
    lcd.setLine(1, "сад");
    assertScreen(lcd).hasRow(1, "сад");
  }

  @LcdTest("size=20x4")
  void aClockWithWordsOfItsOwnRespellsNothingElse(CharacterDisplay lcd) {
    lcd.setLine(0, "Продолжить Шаг");
    lcd.setLine(1, "0");
    String title = rows(lcd).get(0);
    List<String> units = List.of("юг эхо", "час цех фея", "", "бег");
    for (int tick = 1; tick < 12; tick++) {
      lcd.setLine(1, tick + " " + units.get(tick % units.size()));
      assertThat(rows(lcd).get(0)).isEqualTo(title);
    }
  }

  @LcdTest
  void aGlyphThatBlinksDoesNotMakeAWordBlink(CharacterDisplay lcd) {
    lcd.setLine(0, "Продолжить");
    List<String> seen = new ArrayList<>();
    for (int tick = 0; tick < 8; tick++) {
      lcd.setLine(1, glyphs(1 + tick % 2));
      seen.add(rows(lcd).get(0).strip());
    }
    assertThat(seen.get(0)).isEqualTo("Пpoдoлжить");
    assertThat(seen.subList(3, 8)).containsOnly("Prodolzit'");
  }

  @LcdTest
  void aShiftedWordIsSpelledByItsHiddenLettersToo(CharacterDisplay lcd) {
    lcd.setOverflow(Overflow.OFF_SCREEN);
    lcd.print("12345678901234 Подключиться");
    for (int step = 0; step < 12; step++) {
      assertScreen(lcd).hasRow(0, "12345678901234 Podklucit'sa ".substring(step, step + 16));
      lcd.shiftDisplay(Direction.LEFT);
    }
  }

  /** What each letter looks like, which is found by showing it alone. */
  private static final class Spellings {
    final Map<Character, Character> shapes = new HashMap<>();
    final Set<Character> inRom = new HashSet<>();

    Spellings(CharacterDisplay lcd) {
      for (char letter : (RUSSIAN + GREEK).toCharArray()) {
        lcd.setLine(0, String.valueOf(letter));
        shapes.put(letter, rows(lcd).get(0).charAt(0));
        if (Emulator.of(lcd).snapshot().codes().get(0).get(0) >= 0x10) {
          inRom.add(letter);
        }
      }
      lcd.clear();
    }

    String shape(String text) {
      return text.chars()
          .mapToObj(c -> "" + shapes.getOrDefault((char) c, (char) c))
          .collect(joining());
    }

    static String sound(String word) {
      return word.chars()
          .mapToObj(c -> "" + SOUNDS.charAt((RUSSIAN + GREEK).indexOf(c)))
          .collect(joining());
    }

    /** Tries every set of the words. */
    int mostThatFit(List<String> words, int slots) {
      int most = 0;
      for (int set = 0; set < 1 << words.size(); set++) {
        Set<Character> needed = new HashSet<>();
        for (int at = 0; at < words.size(); at++) {
          for (char letter : (set >> at & 1) == 0 ? new char[0] : words.get(at).toCharArray()) {
            if (!inRom.contains(letter)) {
              needed.add(shapes.get(letter));
            }
          }
        }
        most = needed.size() <= slots ? Math.max(most, Integer.bitCount(set)) : most;
      }
      return most;
    }
  }

  private static String phrase(Random random, int words) {
    return IntStream.range(0, words)
        .mapToObj(
            word -> {
              String letters = random.nextInt(3) == 0 ? GREEK : RUSSIAN;
              return random
                  .ints(2 + random.nextInt(5), 0, letters.length())
                  .mapToObj(at -> letters.substring(at, at + 1))
                  .collect(joining());
            })
        .collect(joining(" "));
  }

  private static List<MatchResult> wordsOf(String text) {
    return Pattern.compile("[" + RUSSIAN + GREEK + "]+").matcher(text).results().toList();
  }

  /** Checks that no word is mixed, and returns how many have their shape. */
  private static int byShape(Spellings spellings, String written, String shown) {
    int count = 0;
    for (MatchResult word : wordsOf(written)) {
      String seen = shown.substring(word.start(), word.end());
      assertThat(seen)
          .as("%s shown as %s", written, shown)
          .isIn(spellings.shape(word.group()), Spellings.sound(word.group()));
      count += seen.equals(spellings.shape(word.group())) ? 1 : 0;
    }
    return count;
  }

  @LcdTest("size=20x4")
  void noWordMixesShapeAndSoundAndOnANewScreenAsManyAsPossibleKeepTheirShape(LcdBench bench) {
    for (String rom : List.of("rom=a00", "rom=a02")) {
      CharacterDisplay lcd = bench.open(rom);
      Spellings spellings = new Spellings(lcd);
      Random random = new Random(17);
      for (int screen = 0; screen < SCREENS; screen++) {
        lcd.clear();
        int taken = random.nextInt(3) * random.nextInt(5);
        lcd.setLine(3, glyphs(taken));
        String[] written = {"", "", ""};
        for (int step = 0; step < 8; step++) {
          int row = step < 3 ? step : random.nextInt(3);
          written[row] = "%-20s".formatted(phrase(random, 1 + random.nextInt(3)));
          lcd.setLine(row, written[row]);
          if (step > 3) {
            lcd.setLine(3, glyphs(random.nextInt(9)));
          }
          String all = String.join("|", written);
          int kept = byShape(spellings, all, String.join("|", rows(lcd)));
          if (step == 2) {
            List<String> words = wordsOf(all).stream().map(MatchResult::group).toList();
            assertThat(kept)
                .as(all)
                .isGreaterThanOrEqualTo(spellings.mostThatFit(words, 8 - taken));
          }
        }
      }
    }
  }

  @LcdTest
  void noWordChangesItsSpellingWhileAMarqueeRuns(CharacterDisplay lcd) {
    Spellings spellings = new Spellings(lcd);
    Random random = new Random(17);
    int[] byShapeAndSound = new int[2];
    for (int screen = 0; screen < SCREENS / 5; screen++) {
      String still = phrase(random, 1 + random.nextInt(2));
      String text = " ".repeat(16) + phrase(random, 8) + " ".repeat(16);
      Widget marquee = Marquee.of(text).withPause(ZERO).withStep(ofMillis(1)).inRow(1);
      lcd.clear();
      lcd.setLine(0, still);
      String title = rows(lcd).get(0);
      char[] read = new char[text.length()];
      for (int step = 0; step + 16 <= text.length(); step++) {
        int now = step;
        lcd.edit(frame -> marquee.draw(frame, ofMillis(now)));
        assertThat(rows(lcd).get(0)).isEqualTo(title);
        String window = rows(lcd).get(1);
        if (step > 0) {
          assertThat(window).as(text).startsWith(new String(read, step, 15));
        }
        window.getChars(0, 16, read, step);
      }
      int kept = byShape(spellings, text, new String(read));
      byShapeAndSound[0] += kept;
      byShapeAndSound[1] += 8 - kept;
    }
    assertThat(IntStream.of(byShapeAndSound)).allMatch(count -> count > SCREENS / 5);
  }
}
