package org.wellspring.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wellspring.checkpoint.Body;
import org.wellspring.checkpoint.CheckpointException;
import org.wellspring.checkpoint.CheckpointFile;
import org.wellspring.checkpoint.CheckpointStore;
import org.wellspring.checkpoint.Fingerprint;
import org.wellspring.checkpoint.Head;
import org.wellspring.checkpoint.Notes;
import org.wellspring.checkpoint.Pace;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.results.Memo;
import org.wellspring.results.ResultFiles;
import org.wellspring.results.RunJson;
import org.wellspring.results.Timeline;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Study;

/** Where a run begins: at time zero, or at a checkpoint. A refusal has changed nothing. */
final class Start {
  static final String PROGRAM =
      Objects.requireNonNullElse(
          Start.class.getPackage().getImplementationVersion(), "(not packaged)");

  private record Found(Head head, Body body, ResultFiles files) {}

  private final Case subject;
  private final Path directory;
  private final Checkpointing options;
  private final int subdomains;
  private final long startNanos;
  private final CheckpointStore store;
  private final List<String> notices = new ArrayList<>();
  private ResultFiles files;
  private Map<String, String> fingerprint = Map.of();
  private Optional<Head> head = Optional.empty();
  private Optional<Checkpoint> solver = Optional.empty();
  private Optional<Memo> writers = Optional.empty();

  /** Refuses what the case cannot do, before the directory is touched. */
  Start(Case subject, Path directory, Checkpointing options, int subdomains, long startNanos)
      throws CheckpointException {
    this.subdomains = subdomains;
    this.startNanos = startNanos;
    this.subject = subject;
    this.directory = directory;
    this.options = options;
    store = new CheckpointStore(directory);
    files = new ResultFiles(directory);
    boolean timed = options.interval() != Pace.AUTOMATIC && options.interval() != Pace.NEVER;
    if (subject instanceof Standalone alone
        && alone.model() instanceof Study
        && (timed || options.resume())) {
      throw new CheckpointException(
          subject.name()
              + " is a study ("
              + alone.model().describe()
              + "), which has no checkpoints. Run it without "
              + (options.resume() ? "--resume" : "--checkpoint-every"));
    }
  }

  /** Makes a locked directory ready for the run. */
  void prepare(ResultDirectory results) throws IOException {
    Optional<String> completed = RunJson.completedIn(directory);
    if (options.resume() && completed.isPresent()) {
      throw completed.get().equals(subject.name())
          ? new CompletedException(directory)
          : new CheckpointException(
              directory
                  + " holds a completed run of "
                  + completed.get()
                  + ", not a run of "
                  + subject.name()
                  + ". Name the right directory with -o");
    }
    if (options.resume() && !store.files().isEmpty()) {
      resume();
      results.reopen();
      return;
    }
    if (options.resume()) {
      notices.add(
          "There is no checkpoint in " + directory + ", so the run starts from the beginning.");
    } else if (!store.files().isEmpty() && completed.isEmpty()) {
      setAside(results);
    }
    store.clear();
    results.clear(subject.name());
  }

  private void resume() throws IOException {
    List<String> faults = new ArrayList<>();
    Optional<Found> usable = store.newest(this::load, faults::add);
    if (usable.isEmpty()) {
      throw new CheckpointException(
          "there is no usable checkpoint: "
              + String.join("; ", faults)
              + ". Put the files back as they were, or run without --resume to start again");
    }
    Found found = usable.get();
    head = Optional.of(found.head());
    solver = Optional.of(found.body().solver());
    writers = Optional.of(Notes.from(found.body().writers()));
    files = found.files();
    faults.forEach(fault -> notices.add("warning: " + fault + ". Falling back to the one before."));
    notices.add("Resuming from the checkpoint at " + describe(found.head().time()) + ".");
  }

  private Found load(CheckpointFile file) throws IOException {
    Head saved = file.head();
    String of = "the checkpoint in " + directory;
    if (!saved.program().equals(PROGRAM)) {
      throw new CheckpointException(
          of
              + " is from Wellspring "
              + saved.program()
              + ", and this is "
              + PROGRAM
              + ". Resume with that version, or run without --resume to start again");
    }
    Optional<String> changes = Fingerprint.changes(saved.fingerprint(), fingerprint());
    if (changes.isPresent()) {
      throw new CheckpointException(
          "the case has changed since "
              + of
              + " ("
              + changes.get()
              + "). Undo the change, or run without --resume to start again");
    }
    if (saved.subdomains() != subdomains) {
      throw new CheckpointException(
          of
              + " has "
              + Descriptions.count(saved.subdomains(), "subdomain")
              + ", not "
              + subdomains
              + ". Leave out --subdomains to resume it");
    }
    return new Found(saved, file.body(), ResultFiles.reopen(directory, saved.files()));
  }

  /** A forgotten {@code --resume} must not cost a day's run. */
  private void setAside(ResultDirectory results) throws IOException {
    Optional<Head> earlier;
    try {
      earlier = store.newest(CheckpointFile::head, fault -> {});
    } catch (CheckpointException e) {
      throw new CheckpointException(e.getMessage() + ", or choose another directory with -o");
    }
    if (earlier.isEmpty()) {
      notices.add(
          "warning: the damaged checkpoints of an earlier run in " + directory + " are removed.");
      return;
    }
    List<String> names = new ArrayList<>();
    earlier.get().files().forEach(mark -> names.add(mark.name()));
    store.files().forEach(file -> names.add(CheckpointStore.DIRECTORY + "/" + file.getFileName()));
    Path aside = results.setAside(names);
    notices.add(
        "warning: "
            + directory
            + " held an unfinished run, which is now in "
            + aside
            + ". Continue it with --resume -o "
            + aside
            + ", or delete it.");
  }

  /** Digested when first needed, which in a short run is never. */
  Map<String, String> fingerprint() {
    if (fingerprint.isEmpty()) {
      fingerprint = Fingerprint.of(subject);
    }
    return fingerprint;
  }

  /** Given once, so that its memory is freed. */
  Optional<Checkpoint> takeSolver() {
    Optional<Checkpoint> taken = solver;
    solver = Optional.empty();
    return taken;
  }

  /** Given once, too. */
  Optional<Memo> takeWriters() {
    Optional<Memo> taken = writers;
    writers = Optional.empty();
    return taken;
  }

  /** That of the checkpoint from which the run is resumed. */
  Optional<Head> head() {
    return head;
  }

  /** What the user should hear before the first step. */
  List<String> notices() {
    return notices;
  }

  /** Of the whole run, without the work that was lost after a checkpoint. */
  double wallSeconds() {
    return head.map(Head::wallSeconds).orElse(0.0) + (System.nanoTime() - startNanos) * 1e-9;
  }

  String describe(double time) {
    return new Timeline(subject).describe(time);
  }

  Checkpointing options() {
    return options;
  }

  int subdomains() {
    return subdomains;
  }

  CheckpointStore store() {
    return store;
  }

  ResultFiles files() {
    return files;
  }
}
