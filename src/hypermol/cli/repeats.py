"""An option that is given twice: the parser would keep the last value and drop the other."""

import warnings
from copy import copy
from typing import Any

from typer.core import TyperCommand, TyperOption

from hypermol.errors import InputError, InputWarning

# A job's settings, which a script may append to a usual command line. No job could have two.
_OVERRIDABLE = {
    "reconstruct": {"poses", "box", "chains", "draws", "seed", "threads", "device", "memory"}
}


class NoRepeats(TyperCommand):
    """A command that uses every value that it is given, or says that it cannot."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        options = [p for p in self.params if isinstance(p, TyperOption) and not p.is_flag]
        collecting = copy(self)
        collecting.params = [_repeatable(p) if p in options else p for p in self.params]
        given = collecting.make_parser(ctx).parse_args(list(args))[0]
        for option in options:
            flag, values = option.opts[0], list(dict.fromkeys(given.get(option.name or "", ())))
            if option.multiple:
                _check_keys(flag, values)
            elif len(values) > 1 and option.name in _OVERRIDABLE.get(self.name or "", ()):
                message = f"{flag} is given more than once; the last, {given[option.name][-1]}"
                warnings.warn(f"{message}, counts", InputWarning, stacklevel=1)
            elif len(values) > 1:
                raise InputError(
                    f"{flag} is given more than once ({', '.join(values)}), but takes one value. "
                    "Leave one out, or run the command once for each"
                )
        return super().parse_args(ctx, args)


def _repeatable(option: Any) -> Any:
    twin = copy(option)
    twin.multiple = True
    return twin


def _check_keys(flag: str, values: list[str]) -> None:
    """Of a repeatable KEY=VALUE option, each key may have one value."""
    keys = [value.partition("=")[0] for value in values if "=" in value]
    for key in keys:
        if keys.count(key) > 1:
            raise InputError(f"{flag}: '{key}' is given twice; leave one out")
