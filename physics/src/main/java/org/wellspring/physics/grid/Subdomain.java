package org.wellspring.physics.grid;

import org.wellspring.coupling.team.Halo;

/**
 * The part of a grid that one member of a team answers for. The grid's first cells are its own, and
 * the rest are its halo: copies of other subdomains' cells. Connections keep the direction that
 * they have in the whole grid, and belong to the subdomain of their first cell.
 *
 * @param innerFaces the end of the connections between own cells, which come first
 * @param ownedFaces the end of those from an own cell into the halo
 * @param cutFaces the end of those from the halo into an own cell; any others lie within the halo
 * @param haloOwners the rank that owns each cell of the halo
 * @param paired whether the whole grid has pairs of a matrix cell and a fracture
 */
public record Subdomain(
    int rank,
    int count,
    int ownedCells,
    int innerFaces,
    int ownedFaces,
    int cutFaces,
    int[] haloOwners,
    Halo halo,
    boolean paired) {

  public static Subdomain whole(Grid grid) {
    int faces = grid.connections().count();
    return new Subdomain(
        0,
        1,
        grid.cellCount(),
        faces,
        faces,
        faces,
        new int[0],
        Halo.NONE,
        grid.blocks().count() > 0);
  }

  public int owner(int cell) {
    return cell < ownedCells ? rank : haloOwners[cell - ownedCells];
  }
}
