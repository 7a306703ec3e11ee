// Calls into a WebAssembly build of the library.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const PAGE = 65536;

export function load(path) {
    const ladder = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(path))).exports;
    const rowsAt = ladder.memory.grow(2048) * PAGE;
    const [sizesAt, limbsAt, workspaceAt] = [rowsAt + PAGE, rowsAt + 2 * PAGE, rowsAt + 256 * PAGE];
    const memory = ladder.memory.buffer;
    const workspace = [workspaceAt, memory.byteLength - workspaceAt];

    // `run` computes the quantity on at most so many lanes, in so many bytes, and
    // `limbs` is where its result appears.
    return function prepare(rows, quantity, degree = 0n) {
        new Uint32Array(memory, rowsAt).set(rows.flat());
        const question = [rowsAt, rows.length, 1, quantity, degree];
        assert.equal(ladder.ladder_sizes(...question, sizesAt, ...workspace), 0);
        const [values, limbs, least, fastest] = Array.from(new BigUint64Array(memory, sizesAt, 4), Number);
        assert.ok(limbsAt + 4 * values * limbs <= workspaceAt);
        const answer = [limbsAt, limbs, values];
        const run = (lanes, bytes = workspace[1]) =>
            assert.equal(ladder.ladder_evaluate_with_control(...question, lanes, 0, 0, ...answer, workspaceAt, bytes), 0);
        return { run, least, fastest, limbs: new Uint32Array(memory, limbsAt, values * limbs) };
    };
}
