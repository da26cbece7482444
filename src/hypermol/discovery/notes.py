"""What a found model says of each component: its keys, and the comment above it."""

from typing import Any

from hypermol.discovery.spaces import Option
from hypermol.model.components import Component

Notes = dict[str, str]  # by component: what was found, and what came second


def rekeyed(component: Component, **keys: Any) -> Component:
    """A component in the same place, with other keys."""
    place = ("name", "center", "radius", "balls", "mask", "atoms", "residues", "box_center")
    return Component(**{key: getattr(component, key) for key in place}, **keys)


def ranking(ranked: list[Option]) -> str:
    """Of the options, the best first."""
    first, second = ranked[:2]
    return f"Found: {first.words}. Second: {second.words}, {behind(first.score - second.score)}."


def behind(lead: float) -> str:
    """Where an option stands that the chosen one leads by so much."""
    verb = "behind" if lead >= 0 else "ahead, which is a tie"
    return f"{abs(lead):.2f} in log-likelihood per particle {verb}"
