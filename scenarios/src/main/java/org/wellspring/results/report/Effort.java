package org.wellspring.results.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.results.Memo;

/** What the coupling did: its steps, its rejections and the time of each actor. */
final class Effort {
  private final double timeUnit;
  private final Thinned<Attempt> accepted = new Thinned<>(Budget.STEPS);
  private final Thinned<Attempt> rejected = new Thinned<>(Budget.REJECTIONS);

  Effort(double timeUnit) {
    this.timeUnit = timeUnit;
  }

  void add(Attempt attempt) {
    (attempt.rejection().isEmpty() ? accepted : rejected).add(attempt);
  }

  void keep(Memo memo) {
    accepted.keep(memo.part("accepted"), Attempt.class);
    rejected.keep(memo.part("rejected"), Attempt.class);
  }

  void write(PageData out, RunResult result) throws IOException {
    out.json.writeObjectFieldStart("coupling");
    writeAttempts(out, "accepted", accepted);
    writeAttempts(out, "rejected", rejected);
    List<RunResult.MemberTime> actors = new ArrayList<>(result.members());
    actors.sort(Comparator.comparingDouble(RunResult.MemberTime::seconds).reversed());
    if (actors.size() > Budget.ACTORS) {
      List<RunResult.MemberTime> rest = actors.subList(Budget.ACTORS - 1, actors.size());
      double seconds = rest.stream().mapToDouble(RunResult.MemberTime::seconds).sum();
      String name = rest.size() + " others";
      rest.clear();
      actors.add(new RunResult.MemberTime(name, "", "", seconds));
    }
    out.json.writeArrayFieldStart("actors");
    for (RunResult.MemberTime actor : actors) {
      out.json.writeStartObject();
      out.label("name", actor.name());
      out.label("kind", actor.kind());
      out.number("seconds", actor.seconds());
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
    out.json.writeEndObject();
  }

  /** Each attempt is its start, its length, its iterations and any cause of its rejection. */
  private void writeAttempts(PageData out, String key, Thinned<Attempt> attempts)
      throws IOException {
    out.json.writeArrayFieldStart(key);
    for (Attempt attempt : attempts.items()) {
      out.json.writeStartArray();
      out.number(attempt.start() / timeUnit);
      out.number((attempt.end() - attempt.start()) / timeUnit);
      out.json.writeNumber(attempt.iterations());
      if (attempt.rejection().isPresent()) {
        out.json.writeString(PageData.clip(attempt.rejection().get(), Budget.LABEL_CHARS));
      }
      out.json.writeEndArray();
    }
    out.json.writeEndArray();
  }
}
