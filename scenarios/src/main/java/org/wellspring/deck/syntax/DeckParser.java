package org.wellspring.deck.syntax;

import static org.wellspring.deck.keyword.Section.RUNSPEC;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.KeywordTable;
import org.wellspring.deck.keyword.Limits;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.input.Origin;

/** Reads a deck and its includes, keeping track of sections. */
public final class DeckParser {
  private final Deck deck;
  private final Problems problems;
  private final Includes includes;
  private final List<Path> openFiles = new ArrayList<>();
  private Section section = RUNSPEC;
  private @Nullable Section lastMisplacedFrom;
  private int included;
  private boolean ended;

  private DeckParser(Path root, KeywordTable table, Problems problems) {
    this.problems = problems;
    deck = new Deck(root.toString(), table, problems);
    includes = new Includes(root, problems);
  }

  /** The keywords that the parser itself acts on. */
  public static List<Keyword> keywords() {
    List<Keyword> rows = new ArrayList<>();
    for (Section opened : Section.values()) {
      rows.add(Keyword.of(opened.name(), opened, Shape.HEADER, "opens the section"));
    }
    Item path = Item.of("path", Item.Type.PATH).needed();
    rows.add(Keyword.of("INCLUDE", RUNSPEC, Shape.RECORD, "reads another file", path).anywhere());
    rows.add(
        Keyword.of("PATHS", RUNSPEC, Shape.LIST, "aliases for folders", Item.name("alias"), path)
            .anywhere());
    rows.add(Keyword.of("END", RUNSPEC, Shape.FLAG, "ends the deck").anywhere());
    rows.add(Keyword.of("ENDINC", RUNSPEC, Shape.FLAG, "ends the file").anywhere());
    rows.add(Keyword.of("SKIP", RUNSPEC, Shape.FLAG, "skips to ENDSKIP").anywhere());
    rows.add(Keyword.of("SKIP100", RUNSPEC, Shape.FLAG, "skips to ENDSKIP").anywhere());
    rows.add(Keyword.of("SKIP300", RUNSPEC, Shape.FLAG, "opens a block that is read").anywhere());
    rows.add(Keyword.of("ENDSKIP", RUNSPEC, Shape.FLAG, "ends a skipped block").anywhere());
    return rows;
  }

  /** The deck as far as it can be read; null, after reporting why, if the file cannot be. */
  public static @Nullable Deck parse(Path root, KeywordTable table, Problems problems) {
    DeckParser parser = new DeckParser(root, table, problems);
    return parser.readFile(root, new Origin(root.toString(), 0, "")) ? parser.deck : null;
  }

  private boolean readFile(Path file, Origin request) {
    byte[] text;
    Path identity;
    try {
      identity = file.toRealPath();
      if (openFiles.contains(identity)) {
        problems.error(
            request, "include cycle: " + file + " is already being read", "Remove this INCLUDE");
        return false;
      }
      if (!Files.isRegularFile(file)) {
        problems.error(
            request, file + " is not a file", "Name a deck file, not a folder or a device");
        return false;
      }
      text = Encodings.narrow(Files.readAllBytes(file));
    } catch (IOException e) {
      String reason =
          e instanceof NoSuchFileException
              ? "it does not exist"
              : e instanceof AccessDeniedException ? "permission is denied" : e.getMessage();
      problems.error(
          request, "cannot read " + file + ": " + reason, "Check the name and the permissions");
      return false;
    }
    if (Encodings.isBinary(text)) {
      problems.error(
          request,
          file + " holds binary data, not the text of a deck",
          "Name a text file; unpack it first if it is compressed");
      return false;
    }
    problems.opened(file.toString());
    openFiles.add(identity);
    readKeywords(new Lexer(file.toString(), text));
    openFiles.remove(identity);
    return true;
  }

  private void readKeywords(Lexer lexer) {
    SourceParser source = new SourceParser(lexer, deck);
    while (!ended) {
      Keyword keyword = source.nextKeyword(section);
      if (keyword == null || keyword.name().equals("ENDINC")) {
        return;
      }
      Section home = place(keyword, lexer.origin(keyword.name()));
      Entry entry = new DataReader(lexer, keyword, home, deck).read();
      switch (keyword.name()) {
        case "END" -> ended = true;
        case "INCLUDE" -> include(entry);
        case "PATHS" ->
            entry.rows().forEach(row -> includes.define(row.text("alias"), row.text("path")));
        case "SKIP", "SKIP100" -> {
          if (!source.skipBlock()) {
            problems.warning(
                entry.origin(),
                "no ENDSKIP follows, so the rest of the file is skipped",
                "Add ENDSKIP");
          }
        }
        case "SKIP300", "ENDSKIP" -> {}
        default -> keep(entry);
      }
    }
  }

  /** Checks that a keyword may stand here, and returns the section to read it as part of. */
  private Section place(Keyword keyword, Origin origin) {
    if (keyword.shape() == Shape.HEADER) {
      if (keyword.home().compareTo(section) < 0) {
        problems.error(
            origin,
            "the " + keyword.name() + " section comes after " + section,
            "Order the sections as " + Arrays.toString(Section.values()));
      }
      section = keyword.home();
    }
    if (keyword.sections().contains(section)) {
      lastMisplacedFrom = keyword.sections().size() == 1 ? null : lastMisplacedFrom;
      return section;
    }
    // A run of keywords from one other section is one mistake: its header is missing.
    if (lastMisplacedFrom == null || !keyword.sections().contains(lastMisplacedFrom)) {
      problems.error(
          origin,
          keyword.name() + " does not belong in the " + section + " section",
          "Move it to "
              + keyword.sections().stream().map(Section::name).collect(Collectors.joining(" or "))
              + ", or add that section's header before it");
      lastMisplacedFrom = keyword.home();
    }
    return lastMisplacedFrom;
  }

  private void keep(Entry entry) {
    switch (entry.keyword().status()) {
      case SUPPORTED -> deck.add(entry);
      case IGNORED -> {}
      case REFUSED -> {
        if (!deck.has(entry.name())) {
          problems.refuse(
              entry.origin(),
              entry.keyword().purpose(),
              "Remove " + entry.name() + " if the case can do without it");
        }
        deck.addRefused(entry.name());
        deck.markGap(section);
      }
    }
  }

  private void include(Entry entry) {
    Path file =
        entry.row().has("path") ? includes.find(entry.row().text("path"), entry.origin()) : null;
    if (openFiles.size() > Limits.INCLUDE_DEPTH || ++included > Limits.INCLUDES) {
      problems.error(
          entry.origin(),
          "the deck passes the limit of "
              + Limits.INCLUDES
              + " includes, nested "
              + Limits.INCLUDE_DEPTH
              + " deep",
          "Join some of the files");
      ended = true;
      EnumSet.allOf(Section.class).forEach(deck::markGap);
    } else if (file == null || !readFile(file, entry.origin())) {
      deck.markGap(section);
    }
  }
}
