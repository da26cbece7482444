"""The one error and the one warning that users are meant to see."""


class InputError(ValueError):
    """Bad input or usage. The message names the file and the cause; the command exits with 2."""


class InputWarning(UserWarning):
    """Input that was read, but not all of it applied, or not as it stood."""
