package dev.lcdkit.sim.internal.description;

import dev.lcdkit.config.Polarity;
import java.util.List;
import java.util.Map;

/**
 * What the doctor tells someone who wires one kind of module.
 *
 * @param cautions to be read before any wire is fitted
 * @param straps the header's pins that are tied to the supply or to ground, by name
 * @param symptoms what may be seen when it does not work
 */
public record Advice(List<String> cautions, Map<String, Polarity> straps, List<Symptom> symptoms) {
  public record Symptom(String seen, String cause) {}
}
