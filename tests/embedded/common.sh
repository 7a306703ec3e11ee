# shellcheck shell=bash
# What the firmware's test scripts share. scripts/firmware.mk runs them from the repository's root,
# and describes the target in the variables that are read here.
set -euo pipefail

target=${FIRMWARE_TARGET:?} tools=${TOOLS:?} board=c-examples/bare-metal/${BOARD:?}
read -ra flags <<<"${FLAGS:?}"
read -ra emulator <<<"${EMULATOR?}"
out=build/$target
mkdir -p "$out"

fail() {
    echo "$target: $*" >&2
    exit 1
}

# link NAME ARGUMENT... builds NAME.elf, with the board's start-up code.
link() {
    "${tools}gcc" "${flags[@]}" -std=c99 -Os -Wall -Wextra -Werror -pedantic -Wconversion -Wno-overlength-strings \
        -ffreestanding -nostdlib -ffunction-sections -fdata-sections -Wl,--gc-sections,--fatal-warnings \
        -Iinclude -Ibuild -Ic-examples/bare-metal -Lc-examples/bare-metal -T "$board.ld" \
        c-examples/bare-metal/start.c "$board.c" "${@:2}" -o "$out/$1.elf"
}

# boot NAME [SECONDS] leaves the output in NAME.log.
boot() {
    timeout "${2:-600}" "${emulator[@]}" -nographic -kernel "$out/$1.elf" </dev/null >"$out/$1.log" 2>&1
}

# passes NAME ARGUMENT... links firmware, boots it, and expects it to succeed.
passes() {
    link "$@"
    boot "$1" || fail "$1 ended with status $?: $(cat "$out/$1.log")"
}

# reported NAME KEY prints the number after KEY in NAME.log.
reported() { awk -v key="$2" '$1 == key { print $2 + 0 }' "$out/$1.log"; }

# within WHAT BYTES BUDGET
within() { [ "$2" -le "$3" ] || fail "$1 is $2 bytes, and may be at most $3"; }

# panics FUNCTION ARCHIVE links the function alone, which keeps all that it can reach, and prints each
# sign of a panic in the result. The handler may be inlined, so its trap instruction counts too.
panics() {
    local image=${2%.a}.$1.elf listing
    "${tools}gcc" "${flags[@]}" -nostdlib -Wl,--gc-sections,--require-defined="$1",-e,"$1" "$2" -o "$image" || return
    listing=$("${tools}objdump" --disassemble --demangle "$image") || return
    [[ $listing == *"<$1>:"* ]] || fail "$image has no code for $1"
    awk '/^[0-9a-f]+ <.*(panic|rust_begin_unwind).*>:$/ || /\t(udf\t#0|unimp)$/' <<<"$listing"
}
