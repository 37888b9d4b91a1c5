//! Tests.
use super::super::*;
use crate::generate::Fairness;
use crate::generate::testing::*;

#[test]
#[ignore]
fn probe() {
    let text = std::fs::read_to_string(std::env::var("RECIPES").unwrap()).unwrap();
    let students: usize = std::env::var("N").map_or(35, |n| n.parse().unwrap());
    for recipe in text.lines() {
        let (top, recipe) = recipe.split_once('|').unwrap_or(("version: 2", recipe));
        let sheet = sheet(&top.replace(';', "\n"), &[recipe]);
        let cpu = || {
            std::fs::read_to_string("/proc/thread-self/schedstat")
                .unwrap()
                .split(' ')
                .next()
                .unwrap()
                .parse::<u64>()
                .unwrap()
                / 1_000_000
        };
        let start = cpu();
        let dealt = crate::generate::problems_for(&sheet, "1", &recipients(students));
        let time = cpu() - start;
        match dealt {
            Err(error) => println!("{recipe}: {time}ms {}", error.faults()[0].message),
            Ok(class) => {
                let problems = column(&class, 0);
                let f = Fairness::measure(&problems);
                let spec = &sheet.problems[0];
                let plan = plan(&sheet, 0, 0, spec).unwrap();
                let close =
                    problems.iter().filter(|p| variants::as_set(&plan, p).has_close_roots).count();
                let keys: Vec<Poly> = problems.iter().map(|p| p.polynomial.canonical()).collect();
                let mirrors = keys
                    .iter()
                    .filter(|k| {
                        let m = k.mirrored().canonical();
                        m != **k && keys.contains(&m)
                    })
                    .count()
                    / 2;
                let len = crate::algebra::Chain::new(&keys[0]).members().len();
                println!(
                    "{recipe}: {time}ms max {} ops {:?} +{}% share {} roots {:?} close {close} mirrors {mirrors} len {len} e.g. {}",
                    f.largest,
                    f.operations,
                    f.excess_percent(),
                    f.most_sharing,
                    f.answers,
                    spell(&problems[0].polynomial)
                );
            }
        }
    }
}
