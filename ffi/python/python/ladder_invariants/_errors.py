"""The package's one exception."""


class LadderError(ValueError):
    """The input is wrong, or past the library's limits. The message names the cause.

    >>> from ladder_invariants import multiplicity
    >>> multiplicity([(1, 5), (6, 3)])
    Traceback (most recent call last):
    ladder_invariants.LadderError: row 2: a row's first column is greater than its last
    """

    __module__ = "ladder_invariants"
