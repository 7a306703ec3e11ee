//! Reads the spellings of a skew shape.

use super::tokens::{Kind, Tokens};
use crate::read::fault::{Fault, Parsed};
use crate::read::numbers::{self, Partition, Placed, Shape};

/// Reads `λ/μ`, or only λ.
pub fn quotient<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Shape<'a>> {
    let lambda = partition(tokens)?;
    if !tokens.accept(Kind::Slash) {
        return Ok(Shape { lambda, mu: Vec::new() });
    }
    Ok(Shape { lambda, mu: partition(tokens)? })
}

/// Reads `λ/μ = …`, or `λ = …` and `μ = …` in either order.
pub fn equations<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Shape<'a>> {
    let first = tokens.take();
    if first.kind == Kind::Lambda && tokens.accept(Kind::Slash) {
        tokens.expect(Kind::Mu, "mu")?;
        tokens.expect(Kind::Equals, "`=`")?;
        let lambda = right_side(tokens)?;
        tokens.expect(Kind::Slash, "a part of lambda or `/`")?;
        return Ok(Shape { lambda, mu: partition(tokens)? });
    }
    tokens.expect(Kind::Equals, "`=`")?;
    let given = right_side(tokens)?;
    if first.kind == Kind::Lambda && tokens.accept(Kind::Slash) {
        return Ok(Shape { lambda: given, mu: partition(tokens)? });
    }
    while [Kind::Comma, Kind::Semicolon, Kind::And].into_iter().any(|kind| tokens.accept(kind)) {}
    if first.kind == Kind::Mu {
        tokens.expect(Kind::Lambda, "lambda")?;
    } else if !tokens.accept(Kind::Mu) {
        return Ok(Shape { lambda: given, mu: Vec::new() });
    }
    tokens.expect(Kind::Equals, "`=`")?;
    let other = right_side(tokens)?;
    Ok(if first.kind == Kind::Mu { Shape { lambda: other, mu: given } } else { Shape { lambda: given, mu: other } })
}

fn right_side<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Partition<'a>> {
    match tokens.upcoming.kind {
        Kind::Number(_) | Kind::Open(_) | Kind::EmptySet | Kind::Partition => parts(tokens),
        _ => Err(tokens.upcoming.unexpected("a partition such as (4,3,1)")),
    }
}

/// Reads one partition or two, inside any brackets: `[6,4,3]`, `(6,4,3) (2,1)` or Sage's `([[6,4,3], [2,1]])`.
pub fn pair<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Shape<'a>> {
    let mut around = Vec::new();
    while around.len() < 2 && matches!(tokens.clone().rest().nth(1).map(|next| next.kind), Some(Kind::Open(_))) {
        around.push(tokens.open());
    }
    let lambda = right_side(tokens)?;
    let _ = tokens.accept(Kind::Comma) || tokens.accept(Kind::Semicolon);
    let mu = if matches!(tokens.upcoming.kind, Kind::Open(_) | Kind::EmptySet) { parts(tokens)? } else { Vec::new() };
    around.into_iter().rev().try_for_each(|closing| tokens.close(closing))?;
    Ok(Shape { lambda, mu })
}

/// Reads `\yng(4,3,1)` or `\ydiagram{2+2,1+3,3}`, in which `2+1` is a row with two gaps and then one box.
pub fn diagram<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Shape<'a>> {
    const SHADED: &str = "shaded boxes could be those of mu or not; write the rows as in \\ydiagram{2+2,1+3,3}";
    tokens.take();
    if tokens.upcoming.kind == Kind::Open(']') {
        return Err(Fault::new(tokens.upcoming.text, SHADED));
    }
    let closing = tokens.open().ok_or_else(|| tokens.upcoming.unexpected("the rows, in brackets"))?;
    let mut shape = Shape::default();
    loop {
        let first = tokens.number()?;
        let (gaps, boxes) =
            if tokens.accept(Kind::Plus) { (first.value, tokens.number()?.value) } else { (0, first.value) };
        numbers::push(&mut shape.lambda, numbers::narrow(u64::from(gaps) + u64::from(boxes), first.place)?, 1)?;
        shape.mu.push(Placed { value: gaps, ..first });
        if !tokens.accept(Kind::Comma) {
            break;
        }
    }
    tokens.close(Some(closing))?;
    if tokens.upcoming.text.starts_with('*') { Err(Fault::new(tokens.upcoming.text, SHADED)) } else { Ok(shape) }
}

/// Reads a partition beside a slash. Outside brackets it cannot start a line of its own, since that line
/// could be another ladder.
fn partition<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Partition<'a>> {
    let on_another_line = tokens.previous.is_some() && tokens.upcoming.starts_line;
    if on_another_line && matches!(tokens.upcoming.kind, Kind::Number(_)) { Ok(Vec::new()) } else { parts(tokens) }
}

fn parts<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Partition<'a>> {
    let mut parts = Vec::new();
    if tokens.accept(Kind::EmptySet) {
        return Ok(parts);
    }
    let is_call = tokens.accept(Kind::Partition);
    let outer = tokens.open();
    if is_call && outer.is_none() {
        return Err(tokens.upcoming.unexpected("the parts, in brackets"));
    }
    let inner = if is_call { tokens.open() } else { None };
    while matches!(tokens.upcoming.kind, Kind::Number(_)) {
        let part = tokens.number()?;
        numbers::push(&mut parts, part, exponent(tokens)?)?;
        tokens.accept(Kind::Comma);
        // Outside brackets a line break ends the partition, or the next line could pass for more parts.
        if outer.is_none() && tokens.upcoming.starts_line {
            break;
        }
    }
    for closing in [inner, outer].into_iter().flatten() {
        tokens.expect(Kind::Close(closing), &format!("a number or `{closing}`"))?;
    }
    Ok(parts)
}

/// Reads how often a part is repeated, as in `4^3`, `4^{3}` or `4³`.
fn exponent<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, usize> {
    if let Kind::Superscript(count) = tokens.upcoming.kind {
        tokens.take();
        return Ok(count.try_into().unwrap_or(usize::MAX));
    }
    if !tokens.accept(Kind::Caret) {
        return Ok(1);
    }
    let closing = tokens.open();
    let token = tokens.take();
    let Kind::Number(count) = token.kind else { return Err(token.unexpected("an exponent")) };
    tokens.close(closing)?;
    Ok(count.try_into().unwrap_or(usize::MAX))
}
