package dev.lcdkit.sim.internal.artwork;

/** A rectangle, in the pixels of a saved picture. */
public record Box(int x, int y, int width, int height) {
  public Box grown(int sideways, int upAndDown) {
    return new Box(x - sideways, y - upAndDown, width + 2 * sideways, height + 2 * upAndDown);
  }

  public Box moved(int right, int down) {
    return new Box(x + right, y + down, width, height);
  }
}
