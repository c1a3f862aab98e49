package dev.lcdkit.terminal.internal.tty;

import com.googlecode.lanterna.terminal.Terminal;
import java.util.Optional;

/** A terminal whose modes, and whose end, are the caller's business. */
public record BorrowedTerminal(Terminal terminal) implements Host, Host.Lease {

  @Override
  public boolean isUsable() {
    return true;
  }

  @Override
  public Optional<Lease> take(Tenant tenant) {
    return Optional.of(this);
  }
}
