//! Past a stated limit comes a clear refusal. Below it, a large record converts whole.

use serde_json::json;

use crate::inputs::{gzip, titled};
use crate::sandbox::{Sandbox, texts};

const HEAD: &str = "depara: 1\nfrom: table\nto: table\n";

#[track_caller]
fn assert_refused(crosswalk: &str, words: &str) {
    Sandbox::new()
        .with("my.yaml", [HEAD, crosswalk].concat())
        .run("test my.yaml")
        .exits(2)
        .says("my.yaml")
        .says(words);
}

#[test]
fn aliases_that_multiply_are_refused() {
    let level = |n: usize| format!("l{n}: &l{n} [{}]\n", format!("*l{}, ", n - 1).repeat(9));
    assert_refused(&format!("l0: &l0 [x]\n{}", (1..12).map(level).collect::<String>()), "too large");
}

#[test]
fn a_file_that_leads_back_to_itself_is_refused() {
    let sandbox = Sandbox::new()
        .with("a.yaml", "depara: 1\nextends: b.yaml\n")
        .with("b.yaml", "depara: 1\nextends: a.yaml\n");
    sandbox.run("test a.yaml").exits(2).says(".yaml:2").says("leads back to itself");
    sandbox.write("part.yaml", "depara: 1\nrules: [{include: part.yaml}, {include: part.yaml}]\n");
    sandbox.write("c.yaml", format!("{HEAD}rules: [{{include: part.yaml}}]"));
    sandbox.run("test c.yaml").exits(2).says("part.yaml:2").says("leads back to itself");
    sandbox.write("p.yaml", "depara: 1\nprofile: p\nextends: p.yaml\n");
    sandbox.run("validate --profile p.yaml").exits(2).says("p.yaml:3").says("leads back to itself");
}

#[test]
fn a_name_that_leads_back_to_itself_is_refused() {
    assert_refused("steps: {a: [b], b: [a]}\n", "leads back to itself");
    assert_refused(
        "conditions: {a: {not: b}, b: a}\nrules: [{from: A, when: a, to: B}]",
        "leads back to itself",
    );
}

#[test]
fn step_lists_that_multiply_are_refused() {
    let lists: String = (1..30).map(|n| format!("  s{n}: [s{0}, s{0}]\n", n - 1)).collect();
    assert_refused(&format!("steps:\n  s0: [first]\n{lists}"), "expand to more than");
}

#[test]
fn rules_nest_only_32_deep() {
    let nested = |depth: usize| {
        format!("rules: [{}{{from: A, to: B}}{}]", "{cases: [".repeat(depth), "]}".repeat(depth))
    };
    Sandbox::new().with("my.yaml", HEAD.to_owned() + &nested(30)).run("test my.yaml").exits(0);
    assert_refused(&nested(34), "32");
}

#[test]
fn a_regular_expression_that_compiles_too_large_is_refused() {
    assert_refused("rules: [{from: A, steps: [{capture: '(\\w{1000}){1000}'}], to: B}]", "limit of 10485760");
}

#[test]
fn gzip_that_expands_without_end_is_refused() {
    let line = format!("{{\"metadata\":{{\"a\":[{{\"value\":\"{}", "x".repeat(1 << 16));
    let bomb = [gzip(titled("Um") + &line), gzip("x".repeat(1 << 20)).repeat(300)].concat();
    let sandbox = Sandbox::new().with("bomb.gz", bomb);
    sandbox.run("convert bomb.gz -o out.jsonl").exits(2).says("bomb.gz").says("500 times");
    assert!(!sandbox.path("out.jsonl").exists());
}

#[test]
fn a_record_that_rules_grow_too_large_costs_only_itself() {
    let many: Vec<_> = (0..20_000).map(|n| json!({"value": n.to_string()})).collect();
    let large = json!({"metadata": {"A": [{"value": "x".repeat(1 << 20)}], "B": many}});
    let records =
        format!("{large}\n{}\n", json!({"metadata": {"A": [{"value": "x"}], "B": [{"value": "1"}]}}));
    // Unchecked, each would take gigabytes.
    for rule in [
        "{from: B, steps: [{template: '{value}{A}'}], to: C}".to_owned(),
        format!(
            "{{from: B, steps: [{{lookup: {{table: {{a: b}}, else: {}}}}}], to: C}}",
            "x".repeat(1 << 18)
        ),
        format!("{{from: B, steps: [{{replace: {{'^': {}}}}}], to: C}}", "x".repeat(1 << 18)),
        format!("{{from: A, steps: [{{replace: {{'x+': '{}'}}}}], to: C}}", "$0".repeat(5000)),
        format!("{{template: '{}', to: C}}", "{A}".repeat(5000)),
    ] {
        let sandbox = Sandbox::new().with("my.yaml", format!("{HEAD}rules:\n  - {rule}\n"));
        let ran = sandbox.pipe("convert -c my.yaml --write jsonl", records.clone()).exits(1);
        assert_eq!(ran.says("[record-too-large]").says("my.yaml:5").records().len(), 1);
    }
}

#[test]
fn what_a_rule_makes_and_discards_for_each_value_does_not_add_up() {
    // Each of the 700 values has a megabyte copied for it, and keeps three characters of that.
    let many: Vec<_> = (0..700).map(|n| json!({"value": n.to_string()})).collect();
    let record = json!({"metadata": {"A": [{"value": "x".repeat(1 << 20)}], "B": many}});
    let rule = "{from: B, to: C, with: [{template: '{value}{A}', steps: [{characters: 1-3}], to: D}]}";
    let sandbox = Sandbox::new().with("my.yaml", format!("{HEAD}rules:\n  - {rule}\n"));
    let records = sandbox.pipe("convert -c my.yaml --write jsonl", format!("{record}\n")).exits(0).records();
    assert_eq!(texts(&records[0], "D"), (0..700).map(|n| format!("{n:x<3}")).collect::<Vec<_>>());
}

#[test]
fn a_record_with_10_000_values_converts_whole() {
    let subjects: Vec<String> = (0..10_000).map(|n| format!("Assunto {n}")).collect();
    let fields: String = subjects.iter().map(|subject| format!("=650  \\4$a{subject}\n")).collect();
    let ran = Sandbox::new()
        .pipe("convert --to oasisbr --write jsonl", format!("=245  10$aRios\n{fields}"))
        .exits(0);
    assert_eq!(texts(&ran.records()[0], "dc.subject"), subjects);
}

#[test]
fn a_row_of_over_a_million_values_costs_only_itself() {
    let sheet = format!("dc.title,dc.subject\nUm,{}\nDois,b\n", "a||".repeat(1_000_001));
    let ran = Sandbox::new().pipe("convert -w jsonl", sheet).exits(1).says("record-too-large");
    assert_eq!(
        ran.records().iter().flat_map(|record| texts(record, "dc.title")).collect::<Vec<_>>(),
        ["Dois"]
    );
}
