//! Sweeps, as they are typed.

use kicktable_experiment::Sweep;
use kicktable_solver::Plan;

#[track_caller]
fn assert_expands(sweep: &str, strategies: &[&str]) {
    let plans = Vec::from_iter(strategies.iter().map(|text| text.parse::<Plan>().unwrap()));
    assert_eq!(sweep.parse::<Sweep>().unwrap().plans(), plans);
}

#[test]
fn braces_stand_for_every_combination() {
    let six: Sweep = "TS(T+R, tenure={5,10,20}) > RandomKick({3,10})".parse().unwrap();
    assert_eq!(
        (six.plans().len(), &six.plans()[3]),
        (6, &"TS(T+R, tenure=10) > RandomKick(10)".parse().unwrap())
    );
    assert_eq!(six.to_string().parse(), Ok(six));
    let formulas = ["Accept(T, limit=-0 * ln(random))", "Accept(T, limit=-max(1, idle) * ln(random))"];
    assert_expands("Accept(T, limit=-{0,max(1, idle)} * ln(random))", &formulas);
    assert_expands("HC(T){, > BestKick(2)}", &["HC(T)", "HC(T) > BestKick(2)"]);
    assert_expands("{auto, TS(T, tenure=3, idle=9), AUTO}", &["auto", "TS(T, tenure=3, idle=9)"]);
    assert_eq!("hc( t )".parse::<Sweep>().unwrap().to_string(), "HC(T)");
}

#[test]
fn a_mistake_is_pointed_at_in_what_was_typed() {
    for (sweep, culprit, cause) in [
        ("TS(T⊕R, tenure={5,10,20}) > RandomKick({3,0,4})", "0,4})", "a length of 1"),
        ("HC({T,R}) > Kick({2,3})", "Kick({2,3})", "expected"),
        ("HC({T,R}", "", "expected"),
        ("HC({T,R)", "{T,R)", "has no “}”"),
        ("HC(T,R})", "})", "has no “{”"),
        ("HC({T,{R,M}})", "{R,M}})", "do not nest"),
    ] {
        let error = sweep.parse::<Sweep>().unwrap_err();
        assert_eq!(String::from_iter(sweep.chars().skip(error.span.start)), culprit, "{error}");
        assert!(error.message.contains(cause), "{error}");
    }
}

#[test]
fn a_sweep_that_is_too_large_is_refused_with_its_size() {
    let sized = |digits| format!("HC(T, idle=1{})", "{0,1,2,3,4,5,6,7,8,9}".repeat(digits)).parse::<Sweep>();
    assert_eq!(sized(3).unwrap().plans().len(), Sweep::MOST_STRATEGIES);
    assert!(sized(12).unwrap_err().message.contains("stands for 1000000000000 strategies"));
    assert!(sized(400).unwrap_err().message.contains("about 10^400 strategies"));
}

#[test]
fn no_part_of_a_sweep_panics() {
    let characters = Vec::from_iter("{TS(T⊕R, tenure=5),HC({T,})} > RandomKick({3,10}){,}".chars());
    let parts = (0..characters.len()).flat_map(|start| (start..=characters.len()).map(move |end| start..end));
    for part in parts {
        if let Err(error) = String::from_iter(&characters[part.clone()]).parse::<Sweep>() {
            assert!(error.span.start <= error.span.end && error.span.end <= part.len());
        }
    }
}
