package org.wellspring.coupling.plan;

import org.wellspring.participant.Participant;

/** A participant under its name in the run, and its kind, such as "well". */
public record Member(String name, String kind, Participant participant) {}
