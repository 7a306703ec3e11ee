#!/bin/sh
# Runs the shipped archive on a processor with AVX-512, which Bochs emulates with no operating system, and compares
# its answers with this machine's. COMPILE is a C compiler for x86-64 and its flags.
set -eu
. tests/support.sh

here=tests/avx512
make_scratch

# emulate MAX_LANES: leaves what the program prints in $scratch/MAX_LANES/serial.
emulate() {
    folder=$scratch/$1
    mkdir "$folder"
    ${COMPILE:?} -DMAX_LANES="$1" -ffreestanding -fno-stack-protector -nostdlib -static -no-pie -T $here/disk.ld \
        -Wl,--build-id=none,--no-warn-rwx-segments $here/boot.S $here/emulated.c $here/calls.c tests/c/freestanding/runtime.c \
        build/libladder.a -o "$folder/program"
    objcopy -O binary -j .boot -j .program "$folder/program" "$folder/disk"
    # Bochs wants whole cylinders, of 16 tracks with 63 sectors each.
    truncate --size $((16 * 16 * 63 * 512)) "$folder/disk"
    cp $here/bochsrc "$folder"
    # Debian's Bochs starts in its debugger. It exits with a failure whenever the emulated machine stops.
    printf 'continue\nquit\n' >"$folder/debugger"
    (cd "$folder" && TERM=dumb timeout 900 bochs -q -f bochsrc -rc debugger </dev/null >output 2>&1) || true
    [ -s "$folder/serial" ] || fail "Bochs ran nothing: $(cat "$folder/output" "$folder/log")"
}

$COMPILE $here/host.c $here/calls.c build/libladder.a -o "$scratch/host"
"$scratch/host" >"$scratch/expected"
same "the calls that fail on the host" "$(grep -v ' status 0 ' "$scratch/expected")" ""

emulate 8 &
control=$!
emulate 16
wait $control
for lanes in 8 16; do
    sed 's/^wide //' "$scratch/$lanes/serial" | diff "$scratch/expected" - || fail "$lanes lanes give other answers than one lane"
done

same "the calls that seem to use AVX-512 under a cap of 8 lanes" "$(grep -c wide "$scratch/8/serial")" 0
cut -d ' ' -f 4 "$scratch/expected" | sort -u | while read -r quantity; do
    grep -q "^wide .* quantity $quantity " "$scratch/16/serial" || fail "no call for quantity $quantity used AVX-512"
done
echo "AVX-512: $(grep -c . "$scratch/expected") calls agree with one lane, and $(grep -c wide "$scratch/16/serial") of them ran on 16 lanes."
