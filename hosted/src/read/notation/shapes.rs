//! Reads the spellings of a skew shape.

use super::tokens::{Kind, Tokens};
use crate::read::numbers::Partition;
use crate::read::{Fault, Parsed, Placed, Shape, numbers, refuse_if};

/// Reads `λ/μ`, or only λ.
pub fn quotient<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Shape<'a>> {
    let lambda = partition(tokens)?;
    Ok(Shape { lambda, mu: if tokens.accept(Kind::Slash) { partition(tokens)? } else { Vec::new() } })
}

/// Reads `λ/μ = …`, or `λ = …` and `μ = …` in either order.
pub fn equations<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Shape<'a>> {
    let first = tokens.take();
    let is_quotient = first.kind == Kind::Lambda && tokens.accept(Kind::Slash);
    if is_quotient {
        tokens.expect(Kind::Mu, "mu")?;
    }
    let given = equation(tokens)?;
    if is_quotient || (first.kind == Kind::Lambda && tokens.upcoming.kind == Kind::Slash) {
        tokens.expect(Kind::Slash, "a part of lambda or `/`")?;
        return Ok(Shape { lambda: given, mu: partition(tokens)? });
    }
    tokens.skip_joints();
    if first.kind == Kind::Mu {
        tokens.expect(Kind::Lambda, "lambda")?;
    } else if !tokens.accept(Kind::Mu) {
        return Ok(Shape { lambda: given, mu: Vec::new() });
    }
    let other = equation(tokens)?;
    Ok(if first.kind == Kind::Mu { Shape { lambda: other, mu: given } } else { Shape { lambda: given, mu: other } })
}

/// Reads an equals sign and a list of numbers.
pub fn equation<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Partition<'a>> {
    tokens.expect(Kind::Equals, "`=`").and_then(|()| right_side(tokens))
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
    let starts_partition = |kind| matches!(kind, Kind::Open(_) | Kind::Partition | Kind::EmptySet);
    while around.len() < 2 && matches!(tokens.upcoming.kind, Kind::Open(_)) && starts_partition(tokens.second()) {
        around.push(tokens.open());
    }
    let lambda = right_side(tokens)?;
    let _ = tokens.accept(Kind::Comma) || tokens.accept(Kind::Semicolon);
    let mu = if starts_partition(tokens.upcoming.kind) { parts(tokens)? } else { Vec::new() };
    around.into_iter().rev().try_for_each(|closing| tokens.close(closing))?;
    Ok(Shape { lambda, mu })
}

/// Reads a pair that can be nothing but λ and μ: the two are called partitions, or differ in length.
/// Rows of 0 and 1 could be a mistyped matrix, and two lines could be two shapes.
pub fn evident_pair(text: &str) -> Option<Shape<'_>> {
    let mut tokens = Tokens::new(text);
    let opening = tokens.clone().rest().take(9).take_while(|token| matches!(token.kind, Kind::Open(_))).count();
    let shape = (opening > 0).then(|| pair(&mut tokens))?.ok().filter(|_| tokens.finish().is_ok())?;
    let is_pair = text.matches(['[', '(', '{']).count() > opening && (opening > 1 || !text.trim().contains('\n'));
    let is_evident =
        text.contains("Partition") || (shape.lambda.len() != shape.mu.len() && shape.lambda.first()?.value > 1);
    (is_pair && is_evident && shape.rows(text).is_ok()).then_some(shape)
}

/// Reads `\yng(4,3,1)` or `\ydiagram{2+2,1+3,3}`, in which `2+1` is a row with two gaps and then one box.
pub fn diagram<'a>(tokens: &mut Tokens<'a>) -> Parsed<'a, Shape<'a>> {
    const SHADED: &str = "shaded boxes could be those of mu or not; write the rows as in \\ydiagram{2+2,1+3,3}";
    tokens.take();
    refuse_if(tokens.upcoming.kind == Kind::Open(']'), tokens.upcoming.text, SHADED)?;
    let closing = tokens.open().ok_or_else(|| tokens.upcoming.unexpected("the rows, in brackets"))?;
    let mut shape = Shape::default();
    loop {
        let first = tokens.number()?;
        let boxes = if tokens.accept(Kind::Plus) { Some(tokens.number()?.value) } else { None };
        numbers::push(
            &mut shape.lambda,
            numbers::narrow(u64::from(first.value) + u64::from(boxes.unwrap_or(0)), first.place)?,
            1,
        )?;
        shape.mu.push(Placed { value: boxes.map_or(0, |_| first.value), ..first });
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
    if !tokens.accept(Kind::Caret) && !matches!(tokens.upcoming.kind, Kind::Superscript(_)) {
        return Ok(1);
    }
    let (closing, token) = (tokens.open(), tokens.take());
    let (Kind::Number(count) | Kind::Superscript(count)) = token.kind else {
        return Err(token.unexpected("an exponent"));
    };
    tokens.close(closing).map(|()| count.try_into().unwrap_or(usize::MAX))
}
