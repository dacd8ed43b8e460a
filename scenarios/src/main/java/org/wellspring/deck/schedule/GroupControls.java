package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.group.Group;
import org.wellspring.physics.group.Group.Duty;
import org.wellspring.physics.group.Group.Stream;
import org.wellspring.physics.group.GroupLimit;
import org.wellspring.physics.well.Guide;
import org.wellspring.physics.well.WellControl.Rate;

/** The keywords that limit the rates of groups. */
final class GroupControls {
  private GroupControls() {}

  static List<Action> actions() {
    Item available = Item.word("available to higher groups", "YES", "NO").orElse("YES");
    return List.of(
        Action.of(
            "GCONPROD",
            Shape.LIST,
            "limits the production of groups",
            GroupControls::produce,
            Item.name("group"),
            Item.word("control mode", "NONE", "ORAT", "WRAT", "GRAT", "LRAT", "RESV", "FLD")
                .refusing("CRAT", "PRBL")
                .orElse("NONE"),
            Rates.item("ORAT"),
            Rates.item("WRAT"),
            Rates.item("GRAT"),
            Rates.item("LRAT"),
            action("action").orElse("NONE"),
            available,
            Item.number("guide rate"),
            Item.word("guide phase", "OIL", "WAT", "WATER", "GAS", "LIQ", "RES")
                .refusing("COMB", "WGA", "CVAL", "INJV", "POTN", "FORM"),
            action("WRAT action"),
            action("GRAT action"),
            action("LRAT action"),
            Rates.item("RESV"),
            Item.unsupported("balancing fraction"),
            Item.unsupported("wet gas rate"),
            Item.unsupported("calorific rate"),
            Item.unsupported("surface gas fraction"),
            Item.unsupported("surface water fraction"),
            Item.unsupported("linearly combined rate")),
        Action.of(
            "GCONINJE",
            Shape.LIST,
            "limits the injection of groups",
            GroupControls::inject,
            Item.name("group"),
            Rates.injectedPhase(),
            Item.word("control mode", "NONE", "RATE", "RESV", "REIN", "VREP", "FLD").orElse("NONE"),
            Item.number("RATE").notNegative(),
            Rates.item("RESV"),
            Item.number("REIN").notNegative(),
            Item.number("VREP").notNegative(),
            available,
            Item.number("guide rate"),
            Item.word("guide phase", "RATE", "RESV").refusing("VOID", "NETV"),
            Item.of("REIN group", Item.Type.NAME),
            Item.of("VREP group", Item.Type.NAME),
            Item.unsupported("wet gas rate")));
  }

  private static Item action(String name) {
    return Item.word(name, "NONE", "RATE").refusing("CON", "+CON", "WELL", "PLUG");
  }

  private static void produce(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      for (Group group : state.groups.select(row, state.problems)) {
        List<GroupLimit> limits = new ArrayList<>();
        for (Rate rate : Rate.values()) {
          if (isEnforced(rate, row, state) && Rates.canFlow(rate, state)) {
            limits.add(new GroupLimit(rate, row.number(Rates.modeOf(rate))));
          }
        }
        String phase = row.text("guide phase");
        Rate guided = phase.isBlank() ? Rate.OIL : Rates.ofPhase(phase);
        assign(group, Stream.PRODUCTION, limits, guided, row, state);
      }
    }
  }

  /**
   * The mode's target and the reservoir volume always are; other limits if their action says so.
   */
  private static boolean isEnforced(Rate rate, Row row, ScheduleState state) {
    String mode = Rates.modeOf(rate);
    if (row.text("control mode").equals(mode)) {
      Rates.require(rate, row, state);
      Rates.requireTarget(mode, row, state);
      return row.has(mode);
    }
    if (rate == Rate.RESERVOIR || !row.has(mode)) {
      return row.has(mode);
    }
    String action = rate != Rate.OIL && row.has(mode + " action") ? mode + " action" : "action";
    if (!row.has(action) && row.number(mode) > 0) {
      state.problems.warning(
          row.origin(),
          "the " + mode + " limit has no action, so it has no effect",
          "Give RATE in item 7 to hold the group to it");
    }
    return row.text(action).equals("RATE");
  }

  private static void inject(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      Phase phase = Rates.injected(row, state);
      Rate surface = Rate.of(phase);
      for (Group group : state.groups.select(row, state.problems)) {
        String mode = row.text("control mode");
        if (!mode.equals("NONE") && !mode.equals("FLD")) {
          Rates.requireTarget(mode, row, state);
        }
        List<GroupLimit> limits = new ArrayList<>();
        if (row.has("RATE")) {
          limits.add(new GroupLimit(surface, row.number("RATE") * Rates.unit(surface, state)));
        }
        if (row.has("RESV")) {
          limits.add(new GroupLimit(Rate.RESERVOIR, row.number("RESV")));
        }
        for (String share : List.of("REIN", "VREP")) {
          if (row.has(share)) {
            String named = row.text(share + " group");
            Group source = named.isBlank() ? group : state.groups.refer(named, row.origin());
            Rate kind = share.equals("REIN") ? surface : Rate.RESERVOIR;
            limits.add(new GroupLimit(kind, row.number(share), source.name()));
          }
        }
        Rate guided = row.text("guide phase").equals("RESV") ? Rate.RESERVOIR : surface;
        assign(group, Stream.injecting(phase), limits, guided, row, state);
      }
    }
    if (!entry.rows().isEmpty()) {
      refuseTwoTopUps(entry.origin(), state);
    }
  }

  private static void refuseTwoTopUps(Origin origin, ScheduleState state) {
    for (Group group : state.groups.view().groups().values()) {
      long phases =
          group.duties().entrySet().stream()
              .filter(duty -> duty.getKey() != Stream.PRODUCTION)
              .filter(
                  duty ->
                      duty.getValue().limits().stream()
                          .anyMatch(limit -> limit.kind() == Rate.RESERVOIR))
              .count();
      if (phases > 1) {
        state.problems.refuse(
            origin,
            "RESV or VREP limits on two injected phases of group " + group.name(),
            "Keep them for the one phase that makes up the volume");
      }
    }
  }

  private static void assign(
      Group group,
      Stream stream,
      List<GroupLimit> limits,
      Rate guided,
      Row row,
      ScheduleState state) {
    boolean hasGuide = row.number("guide rate") > 0;
    if (hasGuide && row.text("guide phase").isBlank()) {
      state.problems.error(row.origin(), "the guide rate has no phase", "Give it in item 10");
    }
    Guide guide =
        new Guide(
            row.text("available to higher groups").equals("YES")
                || row.text("control mode").equals("FLD"),
            hasGuide ? row.number("guide rate") * Rates.unit(guided, state) : 0,
            guided,
            1);
    Map<Stream, Duty> duties = new EnumMap<>(Stream.class);
    duties.putAll(group.duties());
    duties.put(stream, new Duty(List.copyOf(limits), guide));
    state.groups.put(
        new Group(
            group.name(), group.parent(), group.efficiency(), Collections.unmodifiableMap(duties)));
  }
}
