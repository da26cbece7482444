"""The residues of each domain, for a run whose model names an atomic model."""

from dataclasses import replace

import numpy as np

from hypermol.analysis.motions.owners import find_members, find_owners, knob_draws
from hypermol.errors import InputError
from hypermol.io.assemblies import one_molecule
from hypermol.model.atom_supports import placed_structure
from hypermol.model.components import Model
from hypermol.model.residue_lists import residue_text
from hypermol.runs.result import Domain, Result


def with_residues(result: Result, model: Model) -> Result:
    """The result with `residues` in its domains, from the first atomic model that `model` names."""
    named = next((c for c in model.components if c.atoms is not None), None)
    if named is None or named.atoms is None:
        return result
    summary, volume = result.summary.copy(), result.volume
    try:
        center = None if named.box_center is None else np.array(named.box_center)
        structure, middle = placed_structure(named.atoms, volume.box * volume.pixel_size, center)
    except InputError as error:  # the file went while the run lasted, which must not lose the run
        advice = "To list the domains' residues, give the model to hypermol atoms."
        summary["warnings"] = [*summary["warnings"], f"{str(error).rstrip('.')}. {advice}"]
        return replace(result, summary=summary)
    ownership = find_owners(volume, structure, middle, knob_draws(volume, result.states, {}))
    members, whole = find_members(volume, structure, ownership, summary), one_molecule(structure)
    held = members.blocks | members.domains

    def listed(domain: Domain) -> Domain:
        entry = domain.copy()
        entry["residues"] = residue_text(
            structure, held[domain["name"]][structure.residues] & whole
        )
        if "blocks" in domain:
            entry["blocks"] = [listed(block) for block in domain["blocks"]]
        return entry

    summary["domains"] = [listed(domain) for domain in summary["domains"]]
    return replace(result, summary=summary)
