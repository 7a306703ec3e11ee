//! Decimal text.

use ladder_invariants::crypto_bigint::{U64, U256};
use ladder_invariants::{Error, decimal_len, to_decimal, write_decimal};
use ladder_reference::BigUint;
use ladder_reference::samples::Random;

fn check(value: &BigUint, padding: usize) {
    let (expected, limbs) = (value.to_string(), [value.to_u32_digits(), vec![0; padding]].concat());
    let len = decimal_len(&limbs).unwrap();
    assert!(len == expected.len() || len == expected.len() + 1, "{value}");
    let mut text = vec![b'#'; len];
    assert_eq!(write_decimal(&limbs, &mut text[1..]), Err(Error::BufferTooSmall));
    assert!(text.iter().all(|&byte| byte == b'#'));
    assert_eq!(write_decimal(&limbs, &mut text), Ok(&expected[..]));
}

#[test]
fn around_powers_of_two_and_ten() {
    for (base, exponent) in [2u32, 10].into_iter().flat_map(|base| {
        (0..400).chain(530..560).chain(800..820).chain(2670..2720).map(move |exponent| (base, exponent))
    }) {
        let power = BigUint::from(base).pow(exponent);
        [&power - 1u32, &power + 1u32, power].iter().for_each(|value| check(value, exponent as usize % 6));
    }
}

#[test]
fn random_numbers() {
    let mut random = Random::new(20);
    for len in (0..200).chain([3000]) {
        check(&BigUint::new((0..len).map(|_| random.between(0, u32::MAX)).collect()), len % 3);
    }
}

#[test]
fn into_a_fixed_string() {
    assert_eq!(&to_decimal::<20, _>(&U64::MAX).unwrap(), "18446744073709551615");
    assert_eq!(&to_decimal::<1, _>(&U256::ZERO).unwrap(), "0");
    assert_eq!(to_decimal::<19, _>(&U64::MAX), Err(Error::BufferTooSmall));
}
