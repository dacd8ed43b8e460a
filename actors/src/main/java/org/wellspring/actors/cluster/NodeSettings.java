package org.wellspring.actors.cluster;

import java.time.Duration;
import java.util.List;

/**
 * How a node takes part in a cluster.
 *
 * @param listen its own address; port 0 stands for any that is free
 * @param contacts workers through which it finds the cluster; a name may stand for several
 * @param silence how long another node may be silent before it counts as lost
 * @param build tells this program from any other version of it
 * @param security who may reach it
 */
public record NodeSettings(
    NodeAddress listen,
    List<NodeAddress> contacts,
    Duration silence,
    String build,
    Security security) {}
