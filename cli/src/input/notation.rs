//! A ladder as text: intervals, the size of a generic matrix, or a skew shape.

use super::Fault;
use super::tokens::{Kind, Tokens};
use ladder_invariants::{Error, Row, limits, rows};

/// Text that follows the grammar. Its numbers may still be no ladder.
#[derive(Debug)]
pub enum Notation {
    Intervals(Vec<Placed<Row>>),
    Generic { rows: Placed<u32>, columns: u32 },
    Skew { lambda: Vec<Placed<u32>>, mu: Vec<Placed<u32>> },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Placed<T> {
    value: T,
    at: usize,
}

impl Notation {
    pub fn parse(text: &str) -> Result<Self, Fault> {
        let mut tokens = Tokens::new(text);
        if !matches!(tokens.upcoming.kind, Kind::Number(_) | Kind::Open(_) | Kind::EmptySet) {
            return Err(tokens.upcoming.unexpected("a ladder such as [1,5] [3,6], 3x6 or 6,4/1"));
        }
        let mut ahead = tokens.clone();
        let notation = if text.contains('/') {
            let lambda = partition(&mut tokens)?;
            tokens.expect(Kind::Slash, "a part of lambda or `/`")?;
            Self::Skew { lambda, mu: partition(&mut tokens)? }
        } else if matches!((ahead.take().kind, ahead.take().kind), (Kind::Number(_), Kind::Times)) {
            let rows = number(&mut tokens)?;
            tokens.take();
            Self::Generic { rows, columns: tokens.take().number()? }
        } else {
            Self::Intervals(intervals(&mut tokens)?)
        };
        while tokens.accept(Kind::Comma) || tokens.accept(Kind::Semicolon) {}
        tokens.expect(Kind::End, "the end of the ladder")?;
        Ok(notation)
    }

    /// The rows, sorted and valid.
    pub fn rows(self) -> Result<Vec<Row>, Fault> {
        match self {
            Self::Intervals(mut placed) => {
                placed.sort_unstable();
                let sorted = values(&placed);
                let Err(fault) = rows::validate(&sorted) else { return Ok(sorted) };
                let Placed { value: row, at } = placed[fault.index];
                Err(match fault.error {
                    // After sorting, this is the only way to fail.
                    Error::NotALadder => {
                        let outer = sorted[fault.index - 1];
                        Fault::new(at, format!("the rows are no ladder: {row} lies strictly inside {outer}"))
                    }
                    error => Fault::new(at, error),
                })
            }
            Self::Generic { rows: Placed { value, at }, columns } => {
                rows::generic(value as usize, columns).map(Vec::from_iter).map_err(|error| Fault::new(at, error))
            }
            Self::Skew { lambda, mu } => rows::skew(&values(&lambda), &values(&mu))
                .map(Vec::from_iter)
                .map_err(|error| Fault::new(misplaced_part(&lambda, &mu).unwrap_or(0), error)),
        }
    }
}

fn values<T: Copy>(placed: &[Placed<T>]) -> Vec<T> {
    placed.iter().map(|item| item.value).collect()
}

/// Where the library's refusal of a skew shape is best shown.
fn misplaced_part(lambda: &[Placed<u32>], mu: &[Placed<u32>]) -> Option<usize> {
    let rise = |parts: &[Placed<u32>]| parts.windows(2).find(|pair| pair[0].value < pair[1].value).map(|pair| pair[1]);
    let outside = (0..mu.len()).find(|&i| mu[i].value > lambda.get(i).map_or(0, |part| part.value));
    rise(lambda).or(rise(mu)).or(outside.map(|i| mu[i])).map(|part| part.at)
}

fn number(tokens: &mut Tokens<'_>) -> Result<Placed<u32>, Fault> {
    let token = tokens.take();
    Ok(Placed { value: token.number()?, at: token.at })
}

fn push<T>(items: &mut Vec<Placed<T>>, item: Placed<T>) -> Result<(), Fault> {
    if items.len() == limits::ROWS {
        return Err(Fault::new(item.at, format!("a ladder can have at most {} rows", limits::ROWS)));
    }
    items.push(item);
    Ok(())
}

fn partition(tokens: &mut Tokens<'_>) -> Result<Vec<Placed<u32>>, Fault> {
    let mut parts = Vec::new();
    if tokens.accept(Kind::EmptySet) {
        return Ok(parts);
    }
    let closing = [']', ')', '}'].into_iter().find(|&closing| tokens.accept(Kind::Open(closing)));
    // Outside brackets a line break ends the partition, or the next line could pass for more parts.
    let goes_on = |tokens: &Tokens<'_>| closing.is_some() || tokens.previous.is_none() || !tokens.upcoming.starts_line;
    while matches!(tokens.upcoming.kind, Kind::Number(_)) && goes_on(tokens) {
        push(&mut parts, number(tokens)?)?;
        tokens.accept(Kind::Comma);
    }
    if let Some(closing) = closing {
        tokens.expect(Kind::Close(closing), &format!("a number or `{closing}`"))?;
    }
    Ok(parts)
}

/// One interval or more. Brackets and separators between them mean nothing, but brackets must match.
fn intervals(tokens: &mut Tokens<'_>) -> Result<Vec<Placed<Row>>, Fault> {
    let (mut rows, mut brackets) = (Vec::new(), Vec::new());
    let (mut on_this_line, mut shared_line, mut loose_line) = (0, false, None);
    loop {
        let token = tokens.upcoming;
        if token.starts_line {
            on_this_line = 0;
            let joined = !brackets.is_empty() || token.kind == Kind::Union || tokens.previous == Some(Kind::Union);
            loose_line = loose_line.or((!joined && !rows.is_empty()).then_some(token.at));
        }
        match (token.kind, brackets.last()) {
            (Kind::Number(_), _) => {
                push(&mut rows, interval(tokens)?)?;
                on_this_line += 1;
                shared_line |= on_this_line > 1;
                continue;
            }
            (Kind::Open(closing), _) => brackets.push(closing),
            (Kind::Close(found), Some(&closing)) if found == closing && tokens.previous != Some(Kind::Open(found)) => {
                brackets.pop();
            }
            (Kind::Comma | Kind::Semicolon | Kind::Union, _) if !rows.is_empty() => {}
            (Kind::End, None) if !rows.is_empty() && tokens.previous != Some(Kind::Union) => break,
            (Kind::Close(_) | Kind::End, Some(closing)) if !matches!(tokens.previous, Some(Kind::Open(_))) => {
                return Err(token.unexpected(&format!("`{closing}`")));
            }
            _ => return Err(token.unexpected("an interval such as [1,5]")),
        }
        tokens.take();
    }
    match loose_line {
        Some(at) if shared_line => Err(Fault::new(
            at,
            "this line could start a second ladder; use `ladder batch` for many, or put brackets around all rows of one",
        )),
        _ => Ok(rows),
    }
}

/// `1-5` anywhere; `1,5` where no third number could belong to it; `1 5` and `1;5` only when fenced in.
fn interval(tokens: &mut Tokens<'_>) -> Result<Placed<Row>, Fault> {
    let (before, starts_line) = (tokens.previous, tokens.previous.is_none() || tokens.upcoming.starts_line);
    let Placed { value: first, at } = number(tokens)?;
    let joint = [Kind::To, Kind::Comma, Kind::Semicolon].into_iter().find(|&kind| tokens.accept(kind));
    if joint.is_none() && !matches!(tokens.upcoming.kind, Kind::Number(_)) {
        return Err(tokens.upcoming.unexpected("the interval's last column"));
    }
    let last = tokens.take().number()?;
    let after = tokens.upcoming;
    let (opened, closed) = (matches!(before, Some(Kind::Open(_))), matches!(after.kind, Kind::Close(_)));
    let alone = starts_line && (after.starts_line || after.kind == Kind::End);
    let clear = match joint {
        Some(Kind::To) => true,
        Some(Kind::Comma) => !alone && before != Some(Kind::Comma) && after.kind != Kind::Comma,
        Some(_) => opened && closed,
        None => {
            let fenced_left = opened || matches!(before, None | Some(Kind::Semicolon));
            !alone && fenced_left && (closed || matches!(after.kind, Kind::Semicolon | Kind::End))
        }
    };
    if !clear {
        let cause = "these numbers are ambiguous; write an interval as [1,5], a size as 3x6, a partition as 6,4,4/";
        return Err(Fault::new(at, cause));
    }
    Ok(Placed { value: Row::new(first, last), at })
}
