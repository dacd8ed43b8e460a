package org.wellspring.checkpoint;

import java.util.List;
import java.util.Map;
import org.wellspring.results.ResultFiles;

/**
 * The first part of a checkpoint file: which run it belongs to, and how far that had come.
 *
 * @param program the version that wrote it
 * @param fingerprint digests of the parts of the case, by name
 * @param time simulated seconds
 * @param wallSeconds of the run so far, through all its resumptions
 * @param saves the checkpoints before this one, which took {@code saveSeconds}
 */
public record Head(
    String program,
    Map<String, String> fingerprint,
    int subdomains,
    double time,
    double wallSeconds,
    int saves,
    double saveSeconds,
    List<ResultFiles.Mark> files) {}
