//! Writing a text into a mapping file.

/// Whether YAML cannot hold a character as it is, or would take it for the end of a line.
pub fn must_be_escaped(c: char) -> bool {
    c.is_control() || ['\u{2028}', '\u{2029}', '\u{feff}', '\u{fffe}', '\u{ffff}'].contains(&c)
}

/// A text in quotes that reads back the same, as a key or a value, in a block or in brackets.
pub fn quoted(text: &str) -> String {
    if text.contains(['\\', '"']) && !text.contains(must_be_escaped) {
        return format!("'{}'", text.replace('\'', "''"));
    }
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".to_owned(),
        c if must_be_escaped(c) => format!("\\u{:04x}", u32::from(c)),
        c => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_yaml_parser_reads_the_same_text_back() {
        for text in [r"\d+ 'a'", "\"a\"\n\u{2028}\\", "null", "\u{ffff}: #"] {
            assert_eq!(
                serde_yaml::from_str::<[String; 1]>(&format!("[{}]", super::quoted(text))).unwrap(),
                [text]
            );
        }
    }
}
