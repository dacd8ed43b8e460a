package org.wellspring.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import org.wellspring.coupling.plan.RunResult;

/** The file {@code run.json}. */
public final class RunJson {
  public static final String FILE = "run.json";
  private static final int FORMAT = 1;

  private RunJson() {}

  /** Writes the file whole or not at all. */
  public static void write(Path directory, RunRecord run) throws IOException {
    Path draft = directory.resolve(FILE + ".part");
    try {
      try (OutputStream out = new FileOutputStream(draft.toFile());
          JsonGenerator json = new JsonFactory().createGenerator(out)) {
        write(json.useDefaultPrettyPrinter(), run);
      }
      Files.move(draft, directory.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void write(JsonGenerator json, RunRecord run) throws IOException {
    RunResult result = run.result();
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeStringField("case", run.name());
    json.writeStringField("status", result.failure().isEmpty() ? "completed" : "failed");
    if (result.failure().isPresent()) {
      json.writeStringField("failure", result.failure().get());
    }
    json.writeNumberField("reports", run.reports());
    json.writeNumberField("steps", result.steps());
    json.writeNumberField("rejectedSteps", result.rejectedSteps());
    json.writeNumberField("couplingIterations", result.couplingIterations());
    json.writeNumberField("linearIterations", result.linearIterations());
    json.writeNumberField("threads", run.threads());
    writeMeasure(json, "wallSeconds", run.wallSeconds());
    json.writeNumberField("checkpoints", run.checkpoints().count());
    writeMeasure(json, "checkpointSeconds", run.checkpoints().seconds());
    writeMeasure(json, "massBalanceError", run.massBalanceError());
    if (result.traffic().isPresent()) {
      json.writeObjectFieldStart("traffic");
      json.writeNumberField("messages", result.traffic().get().messages());
      json.writeNumberField("bytes", result.traffic().get().bytes());
      json.writeNumberField("setupBytes", result.traffic().get().setupBytes());
      json.writeEndObject();
    }
    json.writeArrayFieldStart("participants");
    for (RunResult.MemberTime member : result.members()) {
      json.writeStartObject();
      json.writeStringField("name", member.name());
      json.writeStringField("kind", member.kind());
      json.writeStringField("node", member.node());
      writeMeasure(json, "seconds", member.seconds());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectFieldStart("units");
    for (Map.Entry<String, String> column : run.units().entrySet()) {
      json.writeStringField(column.getKey(), column.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private static void writeMeasure(JsonGenerator json, String key, double value)
      throws IOException {
    json.writeFieldName(key);
    if (Double.isFinite(value)) {
      json.writeNumber(Decimals.format(value, 6));
    } else {
      json.writeNull();
    }
  }

  /** The case that last ran into a directory, if it left a readable record. */
  public static Optional<String> caseIn(Path directory) {
    return text(directory, "case");
  }

  /** The case whose completed run a directory holds. */
  public static Optional<String> completedIn(Path directory) {
    return text(directory, "status").filter("completed"::equals).flatMap(done -> caseIn(directory));
  }

  private static Optional<String> text(Path directory, String key) {
    Path file = directory.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        if (json.nextToken() == JsonToken.VALUE_STRING && json.currentName().equals(key)) {
          return Optional.of(json.getText());
        }
        json.skipChildren();
      }
      return Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
