//! Formulas as text.

use kicktable_search::{Formula, Strategy};
use proptest::prelude::*;

use crate::cases;
use crate::toy::Kind;

#[test]
fn a_formula_prints_with_the_brackets_that_it_needs() {
    for (text, printed) in [
        ("-2*LN(Random)", "-2 * ln(random)"),
        ("−2 × ln(random) ÷ (idle+1)", "-2 * ln(random) / (idle + 1)"),
        ("max(0,past(1_000)-cost)", "max(0, past(1000) - cost)"),
        ("((cost)-(best-start))", "cost - (best - start)"),
        ("(cost-best)-start", "cost - best - start"),
        ("-(cost^2) + (-cost)^2", "-cost^2 + (-cost)^2"),
        ("2^(-progress)^2", "2^(-progress)^2"),
        ("min(1,.5,1e-9)", "min(min(1, 0.5), 1e-9)"),
    ] {
        assert_eq!(text.parse::<Formula>().unwrap().to_string(), printed);
    }
}

#[test]
fn a_mistake_is_pointed_at_alone_and_inside_a_strategy() {
    for (text, marked, said) in [
        ("2 * sin(random)", "sin", "expected a number, cost, best"),
        ("2 * log(random)", "log", "write ln"),
        ("exp(-delta / 2)", "delta", "not a chance"),
        ("-T * ln(random)", "T", "the temperature itself"),
        ("2 random", "r", "+, -, *, / or ^ before this"),
        ("1 + * 2", "*", "expected a number"),
        ("ln cost", "ln cost", "expected a number"),
        ("max(cost)", ")", "a second value"),
        ("ln(1, 2)", ",", "expected “)”"),
        ("past(idle)", "i", "a whole number"),
        ("past(0)", "0", "1 to 1000000 moves"),
        ("past(1e7)", "1e7", "1 to 1000000 moves"),
        ("cost / (2 - 2)", "(2 - 2)", "divides by 0"),
        ("cost + ln(-1)", "ln(-1)", "no value"),
        ("idle * exp(1000)", "exp(1000)", "infinite"),
        ("1 + 1e999", "1e999", "infinite"),
    ] {
        let within = format!("HC(P) > Accept(P, limit={text}, idle=5)");
        let errors = [text.parse::<Formula>().unwrap_err(), within.parse::<Strategy<Kind>>().unwrap_err()];
        for (text, error) in [text, &within].into_iter().zip(errors) {
            let found: String = text.chars().take(error.span.end).skip(error.span.start).collect();
            assert_eq!(found, marked, "in {text}");
            assert!(error.message.contains(said), "{text}: {}", error.message);
        }
    }
}

#[test]
fn a_huge_or_endless_formula_is_refused_where_it_passes_the_limit() {
    for (text, column, said) in [
        ("1+".repeat(5000) + "1", 101, "at most 100 numbers"),
        ("(".repeat(10_000), 201, "200 deep"),
        ("-".repeat(10_000), 201, "200 deep"),
        ("2^".repeat(5000), 201, "at most 100 numbers"),
        ("(".repeat(1_000_000), 20_001, "at most 20000 characters"),
    ] {
        let error = text.parse::<Formula>().unwrap_err();
        assert_eq!(error.span.start + 1, column, "{error}");
        assert!(error.message.contains(said), "{error}");
    }
}

proptest! {
    #![proptest_config(cases(20_000))]

    #[test]
    fn any_text_is_refused_in_place_or_reads_back_the_same(
        text in "(\\(|-|ln\\(|min\\(){0,2}(cost|2|random|past\\(3\\))\\)?([-+*/^,](\\(|-|max\\(){0,2}(idle|0.5|1e99|é)\\){0,2}){0,4}",
    ) {
        match text.parse::<Formula>() {
            Ok(formula) => assert_eq!(formula.to_string().parse(), Ok(formula)),
            Err(error) => assert!(error.span.start <= error.span.end && error.span.end <= text.chars().count()),
        }
    }
}
