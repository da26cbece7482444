"""The text of a `residues` key, such as "H:1-235, L", and which atoms it names."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import warn
from hypermol.io.structures import Structure
from hypermol.model.spelling import respelled

_END = r"(-?[0-9]{1,9}[A-Za-z]?|start|end)"
_RANGE = re.compile(rf"{_END}(?:-{_END})?")
_ITEM = re.compile(r"/?(?P<chain>[^\s:/]*)(?P<colon>:(?P<range>\S*))?")
_LISTED = 30  # chains in a message

_Id = tuple[float, str]  # a residue's number and its insertion code


@dataclass(frozen=True)
class Stretch:
    """A chain, or some of it."""

    chain: str
    range: str = ""  # as it was typed; empty for the whole chain
    or_chain: bool = False  # a bare word such as "7" after a range is a chain, if there is one

    def __str__(self) -> str:
        return f"{self.chain}:{self.range}" if self.range else self.chain


def parse_residues(text: str) -> list[Stretch]:
    """Commas part the items. A range with no chain is in the chain of the range before."""
    plain = re.sub("[\u2010-\u2014\u2212]", "-", unicodedata.normalize("NFKC", text))
    items = re.split(r"[,;\s]+", re.sub(r"\s*([:-])\s*(?=[^\s,;])", r"\1", plain))
    stretches: list[Stretch] = []
    for item in filter(None, items):
        match = _ITEM.fullmatch(item)
        if stretches and stretches[-1].range and _RANGE.fullmatch(item):
            stretches.append(Stretch(stretches[-1].chain, item, or_chain=True))
        elif match and (not match["range"] or _RANGE.fullmatch(match["range"])):
            stretches.append(Stretch(match["chain"], match["range"] or ""))
        else:
            stretches = []
            break
    if not stretches:
        raise ValueError('should list chains and ranges of residues, as in "H:1-235, L"')
    return stretches


def named_atoms(structure: Structure, text: str) -> Array:
    """Which atoms (N,) a list names. Each of its items must name some, and waters do not count."""
    chosen = np.zeros(len(structure.positions), bool)
    for stretch in _stretches(structure, text):
        rows = np.flatnonzero((structure.chains == stretch.chain) & ~structure.water)
        rows = rows[structure.models[rows] == structure.models[rows[0]]]
        chosen[rows[_within(structure, rows, stretch)] if stretch.range else rows] = True
    return chosen


def residue_text(structure: Structure, chosen: Array) -> str:
    """The list, as `named_atoms` reads it, of the residues of some atoms (N,). Waters are left out.

    A range ends where the numbers fall, so that it names nothing else. A chain that is chosen
    whole is only named.
    """
    firsts = np.unique(structure.residues, return_index=True)[1]
    firsts = firsts[~structure.water[firsts] & np.isfinite(structure.numbers[firsts])]
    items = []
    models, chains = structure.models[firsts], structure.chains[firsts]
    for model, chain in dict.fromkeys(zip(models, chains, strict=True)):
        rows = firsts[(models == model) & (chains == chain)]
        if chain and chosen[rows].all():
            items.append(str(chain))
            continue
        breaks = (np.diff(chosen[rows]) != 0) | (np.diff(structure.numbers[rows]) < 0)
        for run in np.split(rows, np.flatnonzero(breaks) + 1):
            ends = (f"{structure.numbers[i]:.0f}{structure.insertions[i]}" for i in run[[0, -1]])
            items += [f"{chain}:{'-'.join(dict.fromkeys(ends))}"] * bool(chosen[run[0]])
    return ", ".join(dict.fromkeys(items))


def _stretches(structure: Structure, text: str) -> Iterator[Stretch]:
    """With their chains as the file spells them."""
    chains = list(dict.fromkeys(structure.chains[~structure.water].tolist()))
    for stretch in parse_residues(text):
        if stretch.or_chain and stretch.range in chains:
            yield Stretch(stretch.range)
            continue
        lone = chains[0] if len(chains) == 1 and not stretch.chain else stretch.chain
        chain = lone if lone in chains else respelled(lone, chains)
        if chain not in chains:
            listed = ", ".join(map(repr, chains[:_LISTED])) + ", …" * (len(chains) > _LISTED)
            raise InputError(
                f"{structure.path}: has no chain {stretch.chain!r}; its chains are {listed}. "
                'A range of residues comes after its chain, as in "H:1-235"'
            )
        yield Stretch(chain, stretch.range)


def _within(structure: Structure, rows: Array, stretch: Stretch) -> Array:
    """Which of a chain's `rows` lie in a range: by number, or between two codes in file order."""
    numbers, codes = structure.numbers[rows], np.strings.upper(structure.insertions[rows])
    ends = _RANGE.fullmatch(stretch.range)
    assert ends is not None
    first, last = _residue(ends[1]), _residue(ends[2] or ends[1])
    at_first, at_last = ((numbers == number) & (codes == code) for number, code in (first, last))
    inside = (numbers >= first[0]) & ((numbers < last[0]) | at_last)
    if first[1] or last[1]:
        inside = (numbers > first[0]) & (numbers < last[0])
        if at_first.any() and at_last.any():
            inside = np.maximum.accumulate(at_first) & np.maximum.accumulate(at_last[::-1])[::-1]
        else:
            inside |= (numbers == first[0]) & (codes >= first[1]) & (first[0] < last[0])
            inside |= (numbers == last[0]) & (codes <= last[1]) & (first[0] < last[0])
    known = numbers[np.isfinite(numbers)]
    has = f"runs from {known.min():.0f} to {known.max():.0f}" if len(known) else "has no numbers"
    if first[0] > last[0]:
        raise InputError(f"{structure.path}: the range '{stretch}' runs backwards")
    if not inside.any():
        raise InputError(f"{structure.path}: has no residue in '{stretch}'; that chain {has}")
    if -np.inf < first[0] < known.min() or known.max() < last[0] < np.inf:
        warn(structure.path, f"has only some of the residues '{stretch}', since that chain {has}")
    return inside


def _residue(word: str) -> _Id:
    if word in ("start", "end"):
        return np.inf if word == "end" else -np.inf, ""
    return (int(word[:-1]), word[-1].upper()) if word[-1].isalpha() else (int(word), "")
