import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.gpio.GpioBackend;

/** An application on Pi4J 4. It prints what opening a display and shutting down come to. */
public class App {
  public static void main(String[] args) {
    Context pi4j = Pi4J.newContextBuilder().autoDetectProviders().build();
    LcdConfig config =
        LcdConfig.builder().pin(Line.RS, 25).pin(Line.E, 24).dataPins(23, 17, 18, 22).build();
    try {
      Lcd.open(config, GpioBackend.using(pi4j)).close();
      System.out.println("open: worked");
    } catch (DeviceException e) {
      System.out.println("open: " + e.getMessage());
    }
    try {
      pi4j.shutdown();
      System.out.println("shutdown: worked");
    } catch (RuntimeException | LinkageError e) {
      System.out.println("shutdown: " + e);
    }
  }
}
