package org.wellspring.scenario;

import org.wellspring.participant.ParticipantFactory;

/**
 * A factory that a reader has made: a record of plain data, which is itself sent to other nodes.
 */
public interface CarriedFactory extends ParticipantFactory {}
