"""Which copies of an atomic model's chains a run's molecule has."""

import numpy as np
from scipy import ndimage

from hypermol.arrays import Array
from hypermol.io.assemblies import missing_copies, one_molecule, with_copies
from hypermol.io.files import warn
from hypermol.io.maps import read_map
from hypermol.io.structures import Structure
from hypermol.runs import layout
from hypermol.runs.run import Run

# Of the density under the file's atoms. True copies have about as much, but for a subunit that
# is often absent or elsewhere; those of operators that a fit has outdated lie mostly in solvent.
_AS_DENSE = 0.6


def assembled(run: Run, structure: Structure) -> Structure:
    """The structure with the largest of its header's assemblies that lies in the run's density.

    Fitting a model moves its atoms and leaves its header, so operators cannot be taken on trust.
    """
    choices = [
        c for operators in structure.assemblies if (c := missing_copies(structure, operators))
    ]
    if not choices:
        return structure
    consensus = read_map(run.path / layout.CONSENSUS)

    def under(places: Array) -> float:
        voxels = ((places - consensus.origin) / consensus.pixel_size).T[::-1]
        return float(ndimage.map_coordinates(consensus.data, voxels, order=1).mean())

    enough = _AS_DENSE * under(structure.positions[structure.models == 0])
    for copies in sorted(choices, key=lambda copies: -sum(len(rows) for rows, _ in copies)):
        if under(np.concatenate([places for _, places in copies])) > enough > 0:
            whole = with_copies(structure, copies)
            new = [name for name in dict.fromkeys(whole.chains) if name not in structure.chains]
            listed = ", ".join(new if len(new) <= 8 else [new[0], "…", new[-1]])
            first = "" if one_molecule(structure).all() else " from its first model"
            warn(
                structure.path,
                f"its header describes an assembly, which was built{first} so that each subunit "
                f"can move on its own. The new chains are {listed}",
            )
            return whole
    warn(
        structure.path,
        "the subunits that its header's operators would add lie outside the density, so only its "
        "own atoms are carried. To carry the assembly, build it first and then fit it",
    )
    return structure
