package org.wellspring.yaml.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Period;
import org.wellspring.input.Problem;
import org.wellspring.physics.soil.InitialHead;
import org.wellspring.physics.soil.Patch;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilMaterial;
import org.wellspring.soil.SoilModel;
import org.wellspring.yaml.kind.ModelKind;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.series.ReportTimes;

/** Reads the key {@code soil}. Parts that do not depend on each other are all checked. */
public final class SoilKind implements ModelKind {
  @Override
  public Key key() {
    List<Key> keys =
        new ArrayList<>(
            List.of(
                DomainKeys.key(),
                Key.optional("gravity", Types.flag(), "false for horizontal flow").orElse("true"),
                MaterialKeys.key(),
                MaterialKeys.zonesKey(),
                InitialKeys.key(),
                PatchKeys.key(),
                DomainKeys.observationsKey()));
    keys.addAll(ReportTimes.keys("the end and each change at a boundary are reported too"));
    keys.addAll(MethodKeys.keys());
    return Key.optional(
        "soil", Types.block(keys), "Richards flow in a soil of one or two continua");
  }

  @Override
  public Optional<SoilModel> read(Value block, List<Problem> problems) {
    return Findings.gather(problems, findings -> assemble(block, findings));
  }

  private static @Nullable SoilModel assemble(Value block, Findings findings) {
    boolean gravity = block.get("gravity").flag();
    Map<String, SoilMaterial> materials = MaterialKeys.read(block, findings);
    int continua = MaterialKeys.continua(block.get("materials"));
    DomainKeys domain = new DomainKeys(block.get("domain"));
    Map<String, Patch> patches = PatchKeys.read(block, domain, continua, findings);
    Map<String, Soil.ObservationPoint> points =
        findings.readEach(block, "observations", domain::point);
    List<Soil.Zone> zones = MaterialKeys.zones(block, materials, domain, findings);
    List<Period> periods =
        findings.attempt(() -> ReportTimes.read(block, PatchKeys.series(patches.values())));
    List<InitialHead> initial =
        findings.attempt(() -> InitialKeys.read(block, domain, continua, zones));
    if (periods == null || initial == null || findings.hasErrors()) {
      return null;
    }
    Soil soil =
        new Soil(
            domain.cut(),
            zones,
            gravity,
            initial,
            List.copyOf(patches.values()),
            List.copyOf(points.values()));
    return new SoilModel(soil, MethodKeys.read(block, soil), periods);
  }
}
