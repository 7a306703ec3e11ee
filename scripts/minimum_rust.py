"""Checks that no package in the build asks for a newer Rust than the project states.

It reads the output of `cargo metadata` from standard input. A package that states no minimum cannot be checked.
"""

import json
import sys


def release(version: str) -> list[int]:
    return [int(part) for part in f"{version}.0.0".split(".")[:3]]


def main() -> None:
    packages = json.load(sys.stdin)["packages"]
    (stated,) = (package["rust_version"] for package in packages if package["name"] == "ladder-invariants")
    newer = [
        f"{package['name']} {package['version']} needs Rust {package['rust_version']}, but Cargo.toml states {stated}"
        for package in packages
        if release(package["rust_version"] or "0") > release(stated)
    ]
    if newer:
        sys.exit("\n".join(newer))


if __name__ == "__main__":
    main()
