package org.wellspring.yaml.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.KeywordTable;
import org.wellspring.deck.lift.VfpKeywords;
import org.wellspring.deck.lift.VfpReader;
import org.wellspring.deck.lift.VfpTable;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.DeckParser;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.input.Problem;
import org.wellspring.physics.lift.LiftTable;
import org.wellspring.scenario.UnitSystem;
import org.wellspring.yaml.schema.Value;

/** A lift table from a file of VFPPROD and VFPINJ keywords. */
final class LiftVfp {
  private LiftVfp() {}

  static LiftTable read(Value block, boolean injects) {
    Value file = block.get("vfp");
    Problems problems = new Problems();
    KeywordTable keywords =
        new KeywordTable(
            List.of(
                DeckParser.keywords(),
                VfpKeywords.keywords().stream().map(Keyword::anywhere).toList()));
    Deck deck = DeckParser.parse(file.path(), keywords, problems);
    if (deck == null || problems.errors() > 0) {
      throw firstError(problems);
    }
    Entry entry = choose(deck, injects ? VfpKeywords.INJECTION : VfpKeywords.PRODUCTION, block);
    String stated = entry.row().text("units");
    String units =
        block.find("units").map(given -> given.text().toUpperCase(Locale.ROOT)).orElse(stated);
    if (units.isEmpty()) {
      throw new Refusal(
          block, "the table does not name its units", "Add 'units: metric' or 'units: field'");
    }
    if (!stated.isEmpty() && !stated.equals(units)) {
      throw new Refusal(
          block.get("units"), "the table says that it is in " + stated + " units", "Remove this");
    }
    VfpTable table = VfpReader.read(entry, UnitSystem.valueOf(units), problems);
    if (table == null) {
      throw firstError(problems);
    }
    return table.table();
  }

  private static Entry choose(Deck deck, String keyword, Value block) {
    Map<Integer, Entry> tables = new TreeMap<>();
    for (Entry entry : deck.entries()) {
      if (entry.name().equals(keyword)) {
        tables.put(entry.row().integer("table"), entry);
      }
    }
    if (tables.isEmpty()) {
      throw new Refusal(
          block.get("vfp"),
          "the file has no " + keyword,
          "Name a file with a table for this type of well");
    }
    Entry chosen =
        block.has("table")
            ? tables.get(block.get("table").integer())
            : tables.size() == 1 ? tables.values().iterator().next() : null;
    if (chosen == null) {
      throw new Refusal(
          block.find("table").orElse(block),
          "the file's " + keyword + " tables are " + tables.keySet(),
          "Choose one of them with 'table'");
    }
    return chosen;
  }

  private static Refusal firstError(Problems problems) {
    return new Refusal(
        problems.list().stream()
            .filter(problem -> problem.severity() == Problem.Severity.ERROR)
            .findFirst()
            .orElseThrow());
  }
}
