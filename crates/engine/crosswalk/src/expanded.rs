//! A crosswalk as one file, with its fragments in place.

use std::fmt::Write;

use depara_record::Result;
use depara_yaml::{Kind, Node};

use crate::gather::Parts;

const WIDTH: usize = 120;

/// The YAML of a built-in crosswalk or a file, with no `include` left. It converts as the original does.
pub fn expanded(name: &str) -> Result<String> {
    let root = Kind::Crosswalk.open(name, None)?;
    let parts = Parts::listed(&root)?;
    let last_of_each = |all: &[(Node, Node)]| {
        let is_last = |(at, (name, _)): &(usize, &(Node, Node))| {
            all[at + 1..].iter().all(|(later, _)| later.as_text() != name.as_text())
        };
        root.with_entries(all.iter().enumerate().filter(is_last).map(|(_, entry)| entry.clone()).collect())
    };
    let list = |all: &[(Node, usize)]| root.with_items(all.iter().map(|(node, _)| node.clone()).collect());
    let own = |key| (key, root.get(key).cloned().unwrap_or_else(|| root.with_items(Vec::new())));
    let mut out = String::new();
    for (key, node) in
        ["depara", "title", "extends", "from", "to", "corrections"].map(own).into_iter().chain([
            ("conditions", last_of_each(&parts.conditions)),
            ("steps", last_of_each(&parts.steps)),
            ("tables", last_of_each(&parts.tables)),
            ("words", last_of_each(&parts.words)),
            ("not-a-restriction", root.with_items(parts.exempt.clone())),
            ("skip", root.with_items(parts.skips.clone())),
            ("rules", list(&parts.rules)),
            ("drop", list(&parts.drops)),
            own("tests"),
        ])
    {
        if !matches!(&*flow(&node)?, "[]" | "{}") {
            out += if node.as_text().is_none() && key != "title" { "\n" } else { "" };
            entry(key, &node, 0, &mut out)?;
        }
    }
    Ok(out)
}

/// Writes `key: value` after what the line already has, on one line if it fits.
fn entry(key: &str, node: &Node, indent: usize, out: &mut String) -> Result<()> {
    let line = flow(node)?;
    if node.as_text().is_some() || indent + key.len() + line.chars().count() + 2 <= WIDTH {
        let _ = writeln!(out, "{key}: {line}");
        return Ok(());
    }
    let _ = write!(out, "{key}:\n{:1$}", "", indent + 2);
    block(node, indent + 2, out)
}

/// Writes a map or a list with a line for each of its parts. The first line is already indented.
fn block(node: &Node, indent: usize, out: &mut String) -> Result<()> {
    let margin = |at: usize, out: &mut String| out.push_str(&" ".repeat(if at == 0 { 0 } else { indent }));
    if node.is_map() {
        for (at, (key, value)) in node.entries()?.iter().enumerate() {
            margin(at, out);
            entry(&flow(key)?, value, indent, out)?;
        }
        return Ok(());
    }
    for (at, item) in node.items().iter().enumerate() {
        margin(at, out);
        let line = flow(item)?;
        if item.as_text().is_some() || indent + line.chars().count() + 2 <= WIDTH {
            let _ = writeln!(out, "- {line}");
        } else {
            out.push_str("- ");
            block(item, indent + 2, out)?;
        }
    }
    Ok(())
}

fn flow(node: &Node) -> Result<String> {
    Ok(match node.as_text() {
        Some(text) => scalar(text),
        None if node.is_null() => "~".to_owned(),
        None if node.is_map() => {
            let entries =
                node.entries()?.iter().map(|(key, value)| Ok(format!("{}: {}", flow(key)?, flow(value)?)));
            format!("{{{}}}", entries.collect::<Result<Vec<_>>>()?.join(", "))
        }
        None => format!("[{}]", node.items().iter().map(flow).collect::<Result<Vec<_>>>()?.join(", ")),
    })
}

fn scalar(text: &str) -> String {
    let is_plain = text.starts_with(|c: char| c.is_alphanumeric() || "($^.".contains(c))
        && !text.ends_with(' ')
        && text.chars().all(|c| c.is_alphanumeric() || " .$()/^*#_'-".contains(c))
        && !text.contains(" #")
        && !text.eq_ignore_ascii_case("null")
        && !text.starts_with('0');
    if is_plain { text.to_owned() } else { depara_yaml::quoted(text) }
}
