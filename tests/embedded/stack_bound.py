"""Usage: stack_bound.py OBJDUMP FIRMWARE FUNCTION

Prints the most bytes of stack that a function and its callees can use, from Thumb or RISC-V machine
code. A frame is the sum of all that its function takes from the stack pointer, and a tail call
counts as a call. Recursion, an indirect call or a frame of unknown size is an error.
"""

import re
import subprocess
import sys
from bisect import bisect_right
from dataclasses import dataclass, field

HEADING = re.compile(r"([0-9a-f]+) <(.*)>:$")
INSTRUCTION = re.compile(r" *[0-9a-f]+:\t(\S+)\t?([^@]*)")
BRANCH = re.compile(r"b|cb|j")
BRANCH_TARGET = re.compile(r"\b([0-9a-f]+) <")
INDIRECT = re.compile(r"(blx|bx)\S* (?!lr)|jalr|jr|(mov|ldr)\S* pc, (?!lr|\[sp\])")
PUSH = re.compile(r"(?:push\S*|stmdb\S* sp!,) \{([^-]*)\}")
RESERVE = re.compile(r"sub\S* sp, (?:sp, )?#(\d+)|addi? sp,sp,-(\d+)|str\S* .*\[sp, #-(\d+)\]!")
# A move from a register restores the stack pointer from the frame pointer, just before a return.
RELEASE = re.compile(r"add\S* sp, (sp, )?#\d+|addi? sp,sp,\d+|ldmia\S* sp!|mov sp, r[4-7]")
TOUCHES_STACK_POINTER = re.compile(r"v?push|\S+ sp[,!]|.*\[sp[^]]*\]!")


@dataclass
class Function:
    name: str
    instructions: list[str] = field(default_factory=list)


def disassemble(objdump: str, firmware: str) -> dict[int, Function]:
    """The functions, by their addresses."""
    command = [objdump, "--disassemble", "--demangle", "--no-show-raw-insn", firmware]
    functions: dict[int, Function] = {}
    current = Function("")
    for line in subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines():
        if heading := HEADING.match(line):
            current = functions[int(heading[1], 16)] = Function(heading[2])
        elif instruction := INSTRUCTION.match(line):
            current.instructions.append(f"{instruction[1]} {instruction[2].strip()}")
    return functions


def reserved(instruction: str) -> int:
    """The bytes that one instruction takes from the stack."""
    if push := PUSH.match(instruction):
        return 4 * len(push[1].split(","))
    if reserve := RESERVE.match(instruction):
        return int(reserve[1] or reserve[2] or reserve[3])
    if TOUCHES_STACK_POINTER.match(instruction) and not RELEASE.match(instruction):
        sys.exit(f"The effect of `{instruction}` on the stack is unknown.")
    return 0


def deepest(functions: dict[int, Function], start: int, callers: tuple[int, ...] = ()) -> int:
    """The bound for the function at `start`."""
    function, starts = functions[start], sorted(functions)
    if start in callers:
        sys.exit(f"{function.name} is recursive.")
    callees = set()
    for instruction in function.instructions:
        if BRANCH.match(instruction) and (target := BRANCH_TARGET.search(instruction)):
            address = int(target[1], 16)
            owner = starts[bisect_right(starts, address) - 1]
            if owner != start or (address == start and instruction.startswith(("bl ", "jal"))):
                callees.add(owner)
        elif INDIRECT.match(instruction):
            sys.exit(f"{function.name} has the indirect branch `{instruction}`.")
    frame = sum(map(reserved, function.instructions))
    return frame + max((deepest(functions, callee, (*callers, start)) for callee in callees), default=0)


def main() -> None:
    objdump, firmware, name = sys.argv[1:]
    functions = disassemble(objdump, firmware)
    (start,) = (address for address, function in functions.items() if function.name == name)
    print(deepest(functions, start))


if __name__ == "__main__":
    main()
