package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import java.time.Duration;
import java.util.Arrays;

/** A bus that follows each byte, so that it knows what one controller holds. */
final class Mirror implements Bus {
  final ChipRegisters registers;
  final int[] ddram = new int[DdramMap.CELLS];
  final int[] cgram = new int[ChipRegisters.CGRAM_BYTES];

  private final Bus bus;

  Mirror(Bus bus, DdramMap map) {
    this.bus = bus;
    registers = new ChipRegisters(map);
    forget();
  }

  void forget() {
    Arrays.fill(ddram, ChipRegisters.UNKNOWN);
    Arrays.fill(cgram, ChipRegisters.UNKNOWN);
    registers.forget();
  }

  @Override
  public void write(Register register, int value, Duration executionTime) {
    bus.write(register, value, executionTime);
    if (register == Register.INSTRUCTION) {
      if (value == 0x01) {
        Arrays.fill(ddram, ' ');
      }
      registers.execute(value);
      return;
    }
    if (registers.counter != ChipRegisters.UNKNOWN) {
      (registers.inCgram ? cgram : ddram)[registers.counter] = value;
    }
    registers.afterWrite();
  }

  @Override
  public int read(Register register, Duration executionTime) {
    int value = bus.read(register, executionTime);
    if (register == Register.DATA) {
      registers.afterRead();
    }
    return value;
  }
}
