"""Compare the EGRID and INIT files of two cases: a name and its number on each line."""
import sys

from opm.io.ecl import EclFile


def read(stem):
    grid = EclFile(stem + ".EGRID")
    init = EclFile(stem + ".INIT")
    active = grid["ACTNUM"].nonzero()[0]
    arrays = {name: dict(zip(active, init[name])) for name in ("DEPTH", "TRANX", "TRANY", "TRANZ")}
    arrays["PORV"] = dict(enumerate(init["PORV"]))
    arrays["MAPAXES"] = dict(enumerate(grid["MAPAXES"])) if "MAPAXES" in grid else {}
    arrays["TRANNNC"] = links = {}
    if "NNC1" in grid:
        for one, other, value in zip(grid["NNC1"], grid["NNC2"], init["TRANNNC"]):
            pair = min(one, other), max(one, other)
            links[pair] = links.get(pair, 0) + value
    return arrays


def difference(one, other):
    return 0 if one == other else abs(one - other) / max(abs(one), abs(other))


ours, theirs = read(sys.argv[1]), read(sys.argv[2])
print("links", len(ours["TRANNNC"]))
for name, own in ours.items():
    peer = theirs[name]
    gaps = (difference(own.get(key, 0), peer.get(key, 0)) for key in {*own, *peer})
    print(name, max(gaps, default=0))
