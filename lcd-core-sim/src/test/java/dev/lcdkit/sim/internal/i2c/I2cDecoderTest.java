package dev.lcdkit.sim.internal.i2c;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.sim.internal.i2c.I2cWaveform.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

class I2cDecoderTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);

  private final I2cDecoder decoder = new I2cDecoder();
  private final I2cWaveform bus = new I2cWaveform(100);

  private List<I2cEvent> decode(List<Edge> edges) {
    return edges.stream()
        .map(edge -> decoder.accept(edge.nanos(), edge.scl(), edge.sda()))
        .filter(Objects::nonNull)
        .toList();
  }

  private String spelled(List<Edge> edges) {
    return decode(edges).stream().map(I2cDecoderTest::spell).collect(joining(" "));
  }

  private static String spell(I2cEvent event) {
    if (event instanceof I2cEvent.Start start) {
      return start.repeated() ? "Sr" : "S";
    } else if (event instanceof I2cEvent.Address first) {
      return (first.read() ? "r" : "w") + Integer.toHexString(first.address());
    } else if (event instanceof I2cEvent.Data data) {
      return Integer.toHexString(data.value());
    } else if (event instanceof I2cEvent.Acknowledge ninth) {
      return ninth.given() ? "A" : "N";
    }
    return "P";
  }

  @Test
  void eachEventHasTheTimeOfItsEdge() {
    assertThat(decode(bus.write(0x27, 0x4D).edges()))
        .containsExactly(
            new I2cEvent.Start(7_500, false),
            new I2cEvent.Address(85_000, 0x27, false),
            new I2cEvent.Acknowledge(95_000, true),
            new I2cEvent.Data(175_000, 0x4D),
            new I2cEvent.Acknowledge(185_000, true),
            new I2cEvent.Stop(197_500));
  }

  @Test
  void aRepeatedStartTurnsAWriteIntoARead() {
    bus.start().octet(0x40, true).octet(0x09, true).read(0x20, 0x7E, 0x81);
    assertThat(spelled(bus.edges())).isEqualTo("S w20 A 9 A Sr r20 A 7e A 81 N P");
    assertThat(decoder.cutBytes()).isZero();
    assertThat(decoder.beganInTransfer()).isFalse();
  }

  @Test
  void aStretchedClockOnlyDelays() {
    bus.start().octet(0x4E, true).pause(5_000_000).octet(0xFF, false).stop();
    assertThat(decode(bus.edges())).contains(new I2cEvent.Data(5_175_000, 0xFF));
  }

  @Test
  void aTransferWhoseStartWasMissedIsLeftOut() {
    bus.write(0x27, 0x55, 0xAA).write(0x3F, 0x12).from(52_000);
    assertThat(spelled(bus.edges())).isEqualTo("S w3f A 12 A P");
    assertThat(decoder.beganInTransfer()).isTrue();
  }

  @Test
  void aByteThatAStopCutsShortIsCounted() {
    bus.start().octet(0x4E, true).bit(true).bit(false).stop().write(0x27);
    assertThat(spelled(bus.edges())).isEqualTo("S w27 A P S w27 A P");
    assertThat(decoder.cutBytes()).isEqualTo(1);
  }

  @Test
  void sdaMayMoveInTheSameSampleAsEitherEdgeOfScl() {
    List<Edge> edges = bus.write(0x27, 0xA5).write(0x27, 0x5A).edges();
    List<Edge> withFall = new ArrayList<>();
    List<Edge> withRise = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      if (edges.get(i).scl() || edges.get(i + 1).scl()) {
        withFall.add(edges.get(i));
      }
      if (edges.get(i).scl() || edges.get(i - 1).scl()) {
        withRise.add(edges.get(i));
      }
    }
    assertThat(spelled(withFall)).isEqualTo("S w27 A a5 A P S w27 A 5a A P");
    assertThat(spelled(withRise)).isEqualTo("S w27 A a5 A P S w27 A 5a A P");
  }

  @Test
  void onAnIdleBusBothLinesMayFallInOneSample() {
    List<Edge> edges = new ArrayList<>(bus.write(0x27).write(0x3F).edges());
    assertThat(edges.remove(new Edge(117_500, true, false))).isTrue();
    assertThat(spelled(edges)).isEqualTo("S w27 A P S w3f A P");
  }

  @Test
  void bytesKnowTheirPlaceInTheirTransfer() {
    I2cByte.Assembler assembler = new I2cByte.Assembler();
    List<I2cEvent> events = decode(bus.write(0x20, 0x09).read(0x21, 0x7E).edges());
    assertThat(events.stream().map(assembler::accept).filter(Objects::nonNull))
        .containsExactly(
            new I2cByte(95_000, 0x20, false, I2cByte.ADDRESS, 0x40, true),
            new I2cByte(185_000, 0x20, false, 0, 0x09, true),
            new I2cByte(295_000, 0x21, true, I2cByte.ADDRESS, 0x43, true),
            new I2cByte(385_000, 0x21, true, 0, 0x7E, false));
  }

  @Test
  void noiseGivesEventsInALawfulOrderAndTheNextTransferIsRead() {
    String transfer = "( w[0-9a-f]+| r[0-9a-f]+)?+(?: [AN] [0-9a-f]+)*+(?: [AN])?+";
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      List<Edge> edges = new ArrayList<>();
      boolean sda = true;
      for (int i = 0; i < 600; i++) {
        // Mostly a clock, or there would never be a whole byte.
        boolean scl = i % 3 != 0 ^ random.nextInt(40) == 0;
        sda ^= random.nextInt(scl ? 60 : 2) == 0;
        edges.add(new Edge(i, scl, sda));
      }
      edges.addAll(new I2cWaveform(100).bit(false).stop().write(0x27, seed & 0xFF).edges());
      assertThat(" " + spelled(edges))
          .as("seed %d", seed)
          .matches("( S" + transfer + "( Sr" + transfer + ")*+ P)++")
          .endsWith(" S w27 A " + Integer.toHexString(seed & 0xFF) + " A P");
    }
  }
}
