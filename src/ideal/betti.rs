//! The Betti numbers of L, from Σ βₖ zᵏ = Σₐ (1 + z)^q(a), where q(a) counts the free places of the tuple a.
//!
//! The tuples are built one column at a time. State i holds the beginnings that have chosen the columns of i
//! rows. A column that a beginning passes over is a free place of its next row, unless that row has not
//! begun or does not exist; call the column *lost* then. A tuple has one free place fewer than the greatest
//! tuple for each column that it has lost. So a state counts its beginnings by their losses, and each entry
//! of the matrix costs one addition of two states. Horner's rule then expands the powers of 1 + z.

use crate::arithmetic::integer::natural::mul_add;
use crate::arithmetic::integer::sink::{Sink, store};
use crate::arithmetic::integer::strides::{copy, in_strides};
use crate::arithmetic::logarithm::Log2;
use crate::error::{Error, Result, ensure};
use crate::fiber::Fiber;
use crate::limits;
use crate::progress::{Meter, WHOLE};
use crate::rows::Row;
use crate::workspace::{Arena, Sizes, Workspace, bytes_of};
use crypto_bigint::Word;

/// The sizes of the computation.
struct Plan {
    /// The number of Betti numbers.
    count: usize,
    /// A bound on the bits of each Betti number.
    bits: u64,
    /// The limbs of a Betti number.
    wide: usize,
    /// The limbs of a number of tuples.
    narrow: usize,
    /// The most states that are in use at once.
    states: usize,
}

/// The rows that offer a choice. Any other row has its one column to itself, and changes no count.
fn open_rows<'a>(fiber: &Fiber<'a>) -> impl Iterator<Item = Row> + Clone + 'a {
    fiber.shape().rows().iter().copied().filter(|row| row.delta() > 0)
}

impl Plan {
    fn new(fiber: &Fiber<'_>) -> Result<Self> {
        fiber.exact_cells()?;
        let count = u64::from(fiber.ladder().projective_dimension());
        ensure(count <= limits::IDEAL_BETTI_NUMBERS, Error::LimitExceeded)?;
        // A tuple is a choice of its columns among those that have variables.
        let tuple_bits = Log2::binomial(open_rows(fiber).count() as u64, count - 1).bits();
        let (mut unfinished, mut depth, mut deepest) = (open_rows(fiber).peekable(), 0, 0);
        for row in open_rows(fiber) {
            depth += 1;
            while unfinished.next_if(|earlier| earlier.last < row.first).is_some() {
                depth -= 1;
            }
            deepest = deepest.max(depth);
        }
        let (bits, limbs) = (tuple_bits + count - 1, |bits: u64| bits.div_ceil(Word::BITS.into()).max(1) as usize);
        Ok(Self { count: count as usize, bits, wide: limbs(bits), narrow: limbs(tuple_bits), states: deepest + 1 })
    }

    fn bytes(&self) -> u64 {
        let [count, wide, narrow, states] = [self.count, self.wide, self.narrow, self.states].map(|size| size as u64);
        bytes_of::<Word>(count * wide) + bytes_of::<Word>(states * count * narrow) + bytes_of::<u32>(states)
    }
}

#[inline(never)]
pub fn sizes(fiber: &Fiber<'_>) -> Result<Sizes> {
    let plan = Plan::new(fiber)?;
    Sizes::new(plan.count, plan.bits, 1, |_| plan.bytes())
}

pub fn evaluate(fiber: &Fiber<'_>, sink: &mut dyn Sink, workspace: &mut Workspace<'_>) -> Result<()> {
    let plan = Plan::new(fiber)?;
    ensure(plan.count <= sink.len(), Error::BufferTooSmall)?;
    let (mut arena, control) = workspace.start(plan.bytes())?;
    let (meter, wide) = (control.meter, plan.wide);
    meter.enter(&WHOLE, 0, 1, 2);
    let by_losses = count_by_losses(fiber, &plan, &mut arena, meter)?;
    meter.enter(&WHOLE, 1, 2, 2);
    let betti = arena.take::<Word>(plan.count * wide)?;
    in_strides(betti.len(), 1, meter, |piece| betti[piece].fill(0))?;
    for (degree, tuples) in by_losses.chunks(plan.narrow).enumerate() {
        for k in (1..=degree).rev() {
            let (lower, upper) = betti.split_at_mut(k * wide);
            add(&mut upper[..wide], &lower[(k - 1) * wide..], meter)?;
        }
        add(&mut betti[..wide], tuples, meter)?;
        meter.reach((degree as u64).pow(2), (plan.count as u64).pow(2));
    }
    store(sink, betti.chunks(wide))
}

/// Gives the numbers of tuples that have lost 0, 1, 2, … columns, end to end.
fn count_by_losses<'a>(
    fiber: &Fiber<'_>,
    plan: &Plan,
    arena: &mut Arena<'a>,
    meter: &mut Meter<'_>,
) -> Result<&'a [Word]> {
    let (room, narrow) = (plan.count * plan.narrow, plan.narrow);
    // The states from `low` to `top` are in use. State i lies in slot i modulo the number of slots.
    let (slots, lens) = (arena.take::<Word>(plan.states * room)?, arena.take::<u32>(plan.states)?);
    let place = |state: usize, len: usize| state % plan.states * room..state % plan.states * room + len;
    let (mut low, mut top, mut done, mut len) = (0, 0, 0, narrow);
    slots[..narrow].fill(0);
    slots[0] = 1;
    let (mut upcoming, mut unfinished) = (open_rows(fiber).peekable(), open_rows(fiber).peekable());
    let total = open_rows(fiber).count() as u64;
    for row in open_rows(fiber) {
        for column in row.first.max(done + 1)..=row.last {
            let begins = upcoming.next_if(|next| next.first == column).is_some();
            if begins {
                lens[top % plan.states] = len as u32;
                top += 1;
            } else {
                // The top state loses this column, so its counts move up by one place.
                let state = &mut slots[place(top, len + narrow)];
                in_strides(len, 1, meter, |piece| {
                    state.copy_within(len - piece.end..len - piece.start, len - piece.end + narrow);
                })?;
                state[..narrow].fill(0);
                len += narrow;
            }
            for state in (low + 1..=top).rev() {
                let used = lens[(state - 1) % plan.states] as usize;
                let places = [place(state, used), place(state - 1, used)];
                let [sum, addend] = slots.get_disjoint_mut(places).map_err(|_| Error::WorkspaceTooSmall)?;
                if begins && state == top { copy(addend, sum, meter) } else { add(sum, addend, meter) }?;
            }
            low += usize::from(unfinished.next_if(|first| first.last == column).is_some());
        }
        done = row.last;
        meter.reach(low as u64, total);
    }
    Ok(&slots[place(top, len)])
}

/// Adds `addend` to `sum`, which is no shorter. Rows of numbers are added as if each row were one long
/// number, since no sum outgrows its own limbs.
fn add(sum: &mut [Word], addend: &[Word], meter: &mut Meter<'_>) -> Result<()> {
    let mut carry = 0;
    in_strides(addend.len(), 1, meter, |piece| {
        for (limb, &term) in sum[piece.clone()].iter_mut().zip(&addend[piece]) {
            (*limb, carry) = mul_add(term, 1, *limb, carry);
        }
    })?;
    for limb in &mut sum[addend.len()..] {
        (*limb, carry) = mul_add(*limb, 1, carry, 0);
    }
    Ok(())
}
