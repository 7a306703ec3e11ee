//! Reads a list of intervals.

use super::shapes::equation;
use super::tokens::{Kind, Tokens};
use crate::read::{Parsed, Placed, numbers, refuse_at, refuse_if};
use ladder_invariants::Row;

/// Reads one interval or more. Brackets and separators between them mean nothing, but brackets must match.
pub fn list<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Vec<Placed<'a, Row>>> {
    let (mut rows, mut brackets) = (Vec::new(), Vec::new());
    let (mut on_this_line, mut shared_line, mut loose_line) = (0, false, None);
    loop {
        let token = tokens.upcoming;
        if token.starts_line {
            on_this_line = 0;
            let joined = !brackets.is_empty() || token.kind == Kind::Union || tokens.previous == Some(Kind::Union);
            loose_line = loose_line.or((!joined && !rows.is_empty()).then_some(token.text));
        }
        match (token.kind, brackets.last()) {
            (Kind::Number(_), _) => {
                numbers::push(&mut rows, interval(tokens)?, 1)?;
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
    let cause = "this line could start a second ladder; use `ladder batch` for many, or put brackets around all rows";
    refuse_at(loose_line.filter(|_| shared_line), cause).map(|()| rows)
}

/// These name the first columns and the last columns of all rows.
pub const ENDS: [[&str; 3]; 2] = [["u", "𝑢", "first"], ["v", "𝑣", "last"]];

/// Reads `u = (1,3), v = (5,6)`, as the paper writes `[1,5]` and `[3,6]`.
pub fn ends<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Vec<Placed<'a, Row>>> {
    tokens.take();
    let firsts = equation(tokens)?;
    tokens.skip_joints();
    let (name, lasts) = (tokens.take(), equation(tokens)?);
    let cause = "expected `v =` and as many last columns as there are first columns";
    refuse_if(!ENDS[1].contains(&name.text) || firsts.len() != lasts.len(), name.text, cause)?;
    Ok(firsts.iter().zip(lasts).map(|(u, v)| Placed { value: Row::new(u.value, v.value), place: u.place }).collect())
}

/// Reads one interval. `1-5` may stand anywhere, and `1,5` wherever no third number could belong to it.
/// `1 5` and `1;5` need brackets or semicolons around them.
fn interval<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Placed<'a, Row>> {
    let (before, starts_line) = (tokens.previous, tokens.previous.is_none() || tokens.upcoming.starts_line);
    let Placed { value: first, place } = tokens.number()?;
    let joint = [Kind::To, Kind::Comma, Kind::Semicolon].into_iter().find(|&kind| tokens.accept(kind));
    if joint.is_none() && !matches!(tokens.upcoming.kind, Kind::Number(_)) {
        return Err(tokens.upcoming.unexpected("the interval's last column"));
    }
    let (is_broken, last) = (tokens.upcoming.starts_line, tokens.number()?.value);
    let after = tokens.upcoming;
    let (opened, closed) = (matches!(before, Some(Kind::Open(_))), matches!(after.kind, Kind::Close(_)));
    let alone = starts_line && (after.starts_line || after.kind == Kind::End);
    let clear = match joint {
        Some(Kind::To) => true,
        Some(Kind::Comma) => !alone && before != Some(Kind::Comma) && after.kind != Kind::Comma,
        Some(_) => opened && closed,
        None => {
            let fenced_left = opened || matches!(before, None | Some(Kind::Semicolon));
            !alone && !is_broken && fenced_left && (closed || matches!(after.kind, Kind::Semicolon | Kind::End))
        }
    };
    let cause = "these numbers are ambiguous; write an interval as [1,5], a size as 3x6, a partition as 6,4,4/";
    refuse_if(!clear, place, cause)?;
    Ok(Placed { value: Row::new(first, last), place })
}
