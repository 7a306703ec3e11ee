"""The whole route to each quantity that an expert would write with FLINT. Each takes a connected ladder."""

from collections.abc import Callable

from flint import fmpz, fmpz_mat, fmpz_poly

from ladders import Rows, transposed
from peers import product_tree, shifted

choose: Callable[..., fmpz] = fmpz.bin_uiui
factorial: Callable[..., fmpz] = fmpz.fac_ui


def oriented(rows: Rows) -> Rows:
    """The ladder or its transpose, whichever has fewer rows."""
    return shifted(transposed(rows) if rows[-1][1] - rows[0][0] + 1 < 2 * len(rows) else rows)


def binomial(a: int, b: int) -> fmpz:
    return choose(a + b, min(a, b)) if a >= 0 and b >= 0 else fmpz(0)


def determinant(matrix: list[list[fmpz]]) -> fmpz:
    return matrix[0][0] if len(matrix) == 1 else fmpz(fmpz_mat(matrix).det())


def cells(rows: Rows) -> int:
    return sum(v - u for u, v in rows)


def multiplicity(rows: Rows) -> list[fmpz]:
    """Aitken's determinant."""
    rows = oriented(rows)
    numerator = determinant([[binomial(u, v - u) for u, _ in rows] for _, v in rows]) * factorial(cells(rows))
    return [numerator // product_tree([fmpz(u + 1).rising(v - u) for u, v in rows])]


def hilbert_function(rows: Rows, degree: int) -> list[fmpz]:
    """Kreweras's determinant."""
    numbered = list(enumerate(oriented(rows)))
    return [determinant([[binomial(degree - a + b, v - u) for b, (u, _) in numbered] for a, (_, v) in numbered])]


def h_polynomial(rows: Rows, length: int) -> fmpz_poly:
    """Kreweras's determinants, with each entry from that of the degree before, and one truncated product."""
    numbered, dimension = list(enumerate(oriented(rows))), cells(rows) + 1
    places = [[(b - a, v - u) for b, (u, _) in numbered] for a, (_, v) in numbered]
    matrix = [[binomial(s, d) for s, d in line] for line in places]
    function, differences = [fmpz(1)], [fmpz(1)]
    for k in range(1, length):
        for entries, line in zip(matrix, places, strict=True):
            entries[:] = [
                entry * (k + s + d) // (k + s) if k + s > 0 else binomial(k + s, d)
                for entry, (s, d) in zip(entries, line, strict=True)
            ]
        function.append(determinant(matrix))
        differences.append(differences[-1] * (k - 1 - dimension) // k)
    return fmpz_poly(function).mul_low(fmpz_poly(differences), length)


def polynomial(rows: Rows, length: int) -> list[fmpz]:
    """The Hilbert coefficients by a Taylor shift, and then Horner's rule by binary splitting."""
    coefficients, degree = h_polynomial(rows, length)(fmpz_poly([1, 1])), cells(rows)
    steps, weight = [(fmpz_poly([1]), fmpz_poly([coefficients[0]]))], fmpz(1)
    for i in range(1, degree + 1):
        weight *= i - 1 - degree if i < length else 0
        steps.append((fmpz_poly([degree + 1 - i, 1]), fmpz_poly([weight * coefficients[i]])))
    while len(steps) > 2:
        pairs = zip(steps[::2], steps[1::2], strict=False)
        steps = [(a * c, b * c + d) for (a, b), (c, d) in pairs] + steps[len(steps) & ~1 :]
    (_, first), (factor, last) = steps
    return list((first * factor + last).coeffs())


def excited_diagrams(rows: Rows) -> list[fmpz]:
    """The flagged Jacobi-Trudi determinant."""
    if len(turned := oriented(rows)) < len(rows):
        # That is the transpose turned by 180 degrees, which has another count.
        turned = [(turned[-1][1] - v, turned[-1][1] - u) for u, v in reversed(turned)]
    rows = turned
    inner = [(u - i, len(rows) - sum(v < u for _, v in rows)) for i, (u, _) in enumerate(rows) if u > i][::-1]
    matrix = [[binomial(flag - 1, part - i + j) for j in range(len(inner))] for i, (part, flag) in enumerate(inner)]
    return [determinant(matrix) if inner else fmpz(1)]
