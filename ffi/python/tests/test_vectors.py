"""The project's test vectors. This needs only the package, so that it also runs as a script after an install."""

import json
from decimal import Decimal
from math import comb, log2
from pathlib import Path

import ladder_invariants as li

DATA = Path(__file__).resolve().parents[3] / "tests" / "data"


def is_refused_as_the_zero_ideal(rows, copies):
    try:
        li.invariants(rows, copies)
    except li.LadderError as error:
        return "zero ideal" in str(error)
    return False


def found_for(key, rows, copies):
    functions = {
        "zero_ideal": is_refused_as_the_zero_ideal,
        "multiplicity": li.multiplicity,
        "h_vector": li.h_vector,
        "generators": li.generator_count,
        "equations": li.equation_count,
        "gorenstein": li.is_gorenstein,
    }
    return functions[key](rows, copies) if key in functions else getattr(li.invariants(rows, copies), key)


def number(text):
    return int(Decimal(text))


def check_what_follows_from_the_h_vector(rows, copies, h, dimension):
    polynomial = li.hilbert_polynomial(rows, copies)
    assert len(polynomial) == dimension
    for degree in (0, 1, 2, 7):
        expected = sum(entry * comb(dimension - 1 + degree - i, degree - i) for i, entry in enumerate(h[: degree + 1]))
        assert li.hilbert_function(rows, degree, copies) == expected
        assert sum(coefficient * degree**i for i, coefficient in enumerate(polynomial)) == expected
    assert li.codimension(rows, copies) == sum(h[1:2])
    assert li.betti_numbers(rows, copies) == [sum(x * comb(j, i) for j, x in enumerate(h)) for i in range(len(h))]


def test_vectors():
    for name in ("macaulay2", "medium", "workloads"):
        records = [json.loads(line) for line in (DATA / f"{name}.jsonl").read_text().splitlines()]
        assert records
        for record in records:
            rows, copies = record.pop("rows"), record.pop("copies")
            record.pop("name", None)
            if "multiplicity" in record:
                record["multiplicity"] = number(record["multiplicity"])
                lower, upper = li.multiplicity_bounds(rows, copies)
                assert lower <= log2(record["multiplicity"]) <= upper
            if "h_vector" in record:
                record["h_vector"] = list(map(number, record["h_vector"]))
                check_what_follows_from_the_h_vector(rows, copies, record["h_vector"], record["analytic_spread"])
            for key, expected in record.items():
                assert found_for(key, rows, copies) == expected, (key, rows, copies)
        print(f"  the {len(records)} vectors of {name}.jsonl agree")


if __name__ == "__main__":
    test_vectors()
