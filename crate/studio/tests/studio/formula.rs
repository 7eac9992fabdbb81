use crate::hand::for_all;
use linkscope_studio::formula::{Formula, FormulaError, MAX_DEPTH, MAX_LENGTH};
use proptest::prelude::*;
use std::f64::consts::{E, PI};

const CIRCLE: Formula = Formula {
    x: "cos t",
    y: "sin t",
    z: "0",
    from: "0",
    to: "2pi",
    segments: "8",
};

/// The value at t = 2.
fn value(text: &str) -> Result<f64, FormulaError> {
    Ok(Formula {
        z: text,
        from: "2",
        to: "3",
        ..CIRCLE
    }
    .sample()?
    .points[0]
        .z)
}

#[test]
fn expressions_mean_what_they_do_on_paper() {
    let (sin, cos) = (f64::sin, f64::cos);
    for (text, expected) in [
        ("1 + 2*3 - 4/8", 6.5),
        ("10 - 3 - 2", 5.0),
        ("-t^2", -4.0),
        ("2^3^2", 512.0),
        ("2**-t", 0.25),
        ("3t²", 12.0),
        ("1/2 t", 1.0),
        ("2(t + 1)(t − 5)", -18.0),
        ("1.5e2 + .5 + 2E-1", 150.7),
        ("2e", 2.0 * E),
        ("2πt", 4.0 * PI),
        ("2 cos 3t sin t", 2.0 * cos(6.0) * sin(2.0)),
        ("sin(t)^2", sin(2.0).powi(2)),
        ("sin²t + cos^2(t)", 1.0),
        ("sin t^2", sin(4.0)),
        ("cos t (2 + t)", 4.0 * cos(2.0)),
        ("SQRT(abs(-8t)) × ln e", 4.0),
    ] {
        assert!((value(text).unwrap() - expected).abs() < 1e-12, "{text}");
    }
}

#[test]
fn a_fault_has_its_place_and_its_cause() {
    for (text, span, cause) in [
        ("", 0..0, "Type an expression"),
        ("1 +", 3..3, "missing at the end"),
        ("1 + * 2", 4..5, "missing before"),
        ("2(t + 1", 1..2, "never closed"),
        ("t + 1)", 5..6, "never opened"),
        ("π + foo(t)", 4..7, "“foo” is not known"),
        ("cost", 0..4, "“cos t”"),
        ("t + 🙂 + 1", 4..6, "no meaning"),
        ("1.2.3", 0..5, "not a number"),
        ("1e999", 0..5, "not a number"),
        ("0,5", 1..2, "point for decimals"),
        ("t 2", 2..3, "before this number"),
        ("sin t/2", 5..6, "brackets"),
        ("sin^-1 t", 4..5, "positive number"),
        ("1 + sqrt(2.5 - t)", 4..17, "no real value at t = 2.625"),
        ("3 + 1/(t - 2)", 4..13, "infinite at t = 2."),
        ("alert(1)", 0..5, "not known"),
    ] {
        let error = value(text).unwrap_err();
        assert_eq!((error.field, error.span), ("z", span), "{text}");
        assert!(error.message.contains(cause), "{text}: {}", error.message);
    }
}

#[test]
fn length_and_depth_are_limited() {
    assert_eq!(value(&format!("0{}", "+1".repeat(499))), Ok(499.0));
    assert_eq!(
        value(&"1".repeat(MAX_LENGTH + 5)).unwrap_err().span,
        MAX_LENGTH..MAX_LENGTH + 5
    );
    for opening in ["(", "-", "t^", "sin "] {
        let error = value(&format!("{}t", opening.repeat(MAX_DEPTH + 1))).unwrap_err();
        assert!(error.message.contains("nested"), "{opening}");
    }
}

#[test]
fn a_curve_is_closed_only_if_its_ends_meet() {
    let shape = |formula: Formula| {
        formula
            .sample()
            .map(|curve| (curve.closed, curve.points.len()))
    };
    assert_eq!(shape(CIRCLE), Ok((true, 8)));
    assert_eq!(
        shape(Formula {
            to: "6.28",
            ..CIRCLE
        }),
        Ok((false, 9))
    );
    assert_eq!(shape(Formula { z: "t/9", ..CIRCLE }), Ok((false, 9)));
    let field = |formula| shape(formula).unwrap_err().field;
    assert_eq!(
        field(Formula {
            from: "t",
            ..CIRCLE
        }),
        "from"
    );
    assert_eq!(field(Formula { to: "0", ..CIRCLE }), "to");
    assert_eq!(
        field(Formula {
            x: "1",
            y: "2",
            ..CIRCLE
        }),
        "x"
    );
    for segments in ["2", "7.5", "1e9"] {
        assert_eq!(field(Formula { segments, ..CIRCLE }), "segments");
    }
}

#[test]
fn any_text_gives_a_finite_value_or_a_fault_within_it() {
    let words = vec![
        "t", "2", ".", "e", "sin", "(", ")", "^", "-", "*", "/", " ", "π", "²", "√", "🙂", "1e308",
    ];
    for_all(
        3000,
        prop::collection::vec(prop::sample::select(words), 0..12),
        |words| {
            let text = words.concat();
            match value(&text) {
                Ok(value) => assert!(value.is_finite()),
                Err(error) => assert!(
                    error.span.start <= error.span.end
                        && error.span.end <= text.encode_utf16().count()
                ),
            }
        },
    );
}
