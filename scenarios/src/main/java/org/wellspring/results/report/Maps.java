package org.wellspring.results.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.results.Memo;
import org.wellspring.results.Timeline;
import org.wellspring.results.cells.CellProperties;
import org.wellspring.results.cells.Frame;
import org.wellspring.results.cells.Property;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** The cell fields at evenly spaced report times, encoded as the run reaches them. */
final class Maps {
  private record Picture(double time, List<Quantised> fields, String wells) {}

  private final Scenario scenario;
  private final CellProperties properties;
  private final List<Property> changing;
  private final Blocks blocks;
  private final Blocks.Shapes shapes;
  private final List<Quantised> rock;
  private final WellMarks wells;
  private final @Nullable FrontMarks fronts;
  private final int stride;
  private final List<Picture> pictures = new ArrayList<>();
  private @Nullable Frame skipped;
  private int offered;

  Maps(Scenario scenario, CellProperties properties) {
    this.scenario = scenario;
    this.properties = properties;
    changing =
        properties.changing().subList(0, Math.min(Budget.MAP_FIELDS, properties.changing().size()));
    int rockBytes = widthOf(properties.rock());
    int frameBytes = widthOf(changing);
    int periods = scenario.periods().size();
    blocks =
        new Blocks(
            scenario.reservoir().grid(),
            rockBytes + frameBytes * Math.min(Budget.FEWEST_FRAMES, periods + 1));
    boolean tracked = scenario.transport().tracksFronts();
    long bytes = Budget.MAP_BYTES - (tracked ? Budget.FRONT_BYTES : 0);
    long room = (bytes - blocks.bytes(rockBytes)) / ((long) frameBytes * blocks.cells().length);
    int frames = (int) Math.min(Budget.MOST_FRAMES, room);
    stride = Math.max(1, Budget.parts(periods, Math.max(1, frames - 1)));
    shapes = blocks.shapes(scenario.geometry(), Quantity.LENGTH.unit(scenario.units()));
    rock = encode(properties.rock(), properties.rock(blocks.cells()));
    wells = new WellMarks(scenario);
    fronts =
        tracked
            ? new FrontMarks(
                Quantity.LENGTH.unit(scenario.units()), Budget.parts(periods, stride) + 1)
            : null;
  }

  void add(Frame frame) {
    offered++;
    skipped = frame;
    if (frame.step() % stride == 0) {
      catchUp();
    }
  }

  void keep(Memo memo, Frame last) {
    memo.refill("pictures", pictures, Picture.class);
    skipped = memo.keep("skipped", skipped != null) ? last : null;
    offered = memo.keep("offered", offered);
    if (fronts != null) {
      fronts.keep(memo);
    }
  }

  private void catchUp() {
    Frame frame = skipped;
    skipped = null;
    if (frame != null) {
      List<Quantised> fields = encode(changing, properties.changing(frame, blocks.cells()));
      pictures.add(new Picture(frame.time(), fields, wells.states(frame)));
      if (fronts != null) {
        fronts.add(frame);
      }
    }
  }

  private static int widthOf(Property property) {
    return property.kind() == Property.Kind.SATURATION ? 1 : 2;
  }

  private static int widthOf(List<Property> properties) {
    int width = 0;
    for (Property property : properties) {
      width += widthOf(property);
    }
    return width;
  }

  private static List<Quantised> encode(List<Property> properties, double[][] values) {
    List<Quantised> encoded = new ArrayList<>();
    for (int at = 0; at < properties.size(); at++) {
      double[] field = values[at];
      if (properties.get(at).kind() == Property.Kind.PERMEABILITY) {
        for (int cell = 0; cell < field.length; cell++) {
          field[cell] = Math.log10(field[cell]);
        }
      }
      encoded.add(Quantised.of(field, widthOf(properties.get(at))));
    }
    return encoded;
  }

  /** Writes the maps, with the last time that the run reached. */
  void write(PageData out, Timeline timeline) throws IOException {
    catchUp();
    out.json.writeObjectFieldStart("maps");
    shapes.write(out);
    out.json.writeNumberField("timesReached", offered);
    out.json.writeNumberField("fieldsLeftOut", properties.changing().size() - changing.size());
    out.json.writeArrayFieldStart("times");
    for (Picture picture : pictures) {
      out.json.writeStartObject();
      out.number("time", picture.time() / Quantity.TIME.unit(scenario.units()));
      out.label("date", timeline.label(picture.time()));
      out.json.writeStringField("wells", picture.wells());
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
    out.json.writeArrayFieldStart("fields");
    for (int at = 0; at < changing.size(); at++) {
      List<Quantised> frames = new ArrayList<>();
      for (Picture picture : pictures) {
        frames.add(picture.fields().get(at));
      }
      writeField(out, changing.get(at), frames);
    }
    for (int at = 0; at < rock.size(); at++) {
      writeField(out, properties.rock().get(at), List.of(rock.get(at)));
    }
    out.json.writeEndArray();
    wells.write(out);
    if (fronts != null) {
      fronts.write(out);
    }
    out.json.writeEndObject();
  }

  private static void writeField(PageData out, Property property, List<Quantised> frames)
      throws IOException {
    out.json.writeStartObject();
    out.label("name", property.name());
    out.label("label", property.label());
    out.label("unit", property.unit());
    out.label("group", property.group());
    out.json.writeBooleanField("logarithmic", property.kind() == Property.Kind.PERMEABILITY);
    out.json.writeArrayFieldStart("frames");
    for (Quantised frame : frames) {
      frame.write(out);
    }
    out.json.writeEndArray();
    out.json.writeEndObject();
  }
}
