"""What the models say about the wire that their types cannot."""

from dataclasses import dataclass
from enum import Enum
from typing import Final


class Unset(Enum):
    """A field that is left out, where `None` would be sent as null."""

    UNSET = "UNSET"


UNSET: Final = Unset.UNSET


@dataclass(frozen=True)
class WireName:
    """A field's name in JSON, where that is not its own name in camelCase."""

    name: str


@dataclass(frozen=True)
class Fallback:
    """What to read in place of a value that a newer server has added."""

    value: object


@dataclass(frozen=True)
class Precision:
    """The decimals of a second that a field's times must have, or -1 for whole minutes."""

    digits: int
