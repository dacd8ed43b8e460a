"""Prints what meshio reads from each file that a PVD index lists, as lines of `key value...`."""

import sys
from pathlib import Path
from xml.etree import ElementTree

import meshio
import numpy as np


def show(key, values):
    print(key, *np.ravel(values).astype(float).tolist(), sep="\t")


index = Path(sys.argv[1])
entries = list(ElementTree.parse(index).iter("DataSet"))
show("times", sorted({float(entry.get("timestep")) for entry in entries}))
for entry in entries:
    stem = Path(entry.get("file")).stem
    mesh = meshio.read(index.parent / entry.get("file"))
    (block,) = mesh.cells
    corners = mesh.points[block.data]
    show(f"{stem}/z", corners[:, :, 2].mean(axis=1))
    if block.type == "hexahedron":
        # For a box in VTK's order, the edges that leave corner 0, or corner 6, span its volume.
        show(f"{stem}/volume", np.linalg.det(corners[:, [1, 3, 4]] - corners[:, [0]]))
        show(f"{stem}/volume-opposite", np.linalg.det(corners[:, [6]] - corners[:, [7, 5, 2]]))
    for name, (values,) in mesh.cell_data.items():
        show(f"{stem}/{name}", values)
    for name, values in mesh.field_data.items():
        show(f"{stem}/number of {name}", values)
