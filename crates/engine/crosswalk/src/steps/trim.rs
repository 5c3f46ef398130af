//! `trim`: makes each run of spaces one, and takes the given characters off both ends.

use std::borrow::Cow;

use depara_record::any_byte;
use depara_yaml::Node;

use super::{Made, each_text};

pub(super) fn new(node: Option<&Node>) -> Made {
    let ends = node.map(Node::text).transpose()?.unwrap_or_default().to_owned();
    Ok(each_text(move |text| {
        let text = text.trim_matches(|c: char| c.is_whitespace() || ends.contains(c));
        // Each of the other spaces is a control character, or starts with one of these bytes.
        let may_have_other = any_byte(text.as_bytes(), |block| {
            block.within(0, 0x1f) | block.is(0xc2) | block.within(0xe1, 0xe3)
        });
        let has_other = may_have_other && text.contains(|c: char| c.is_whitespace() && c != ' ');
        let is_tidy = !(has_other || text.contains("  "));
        Some(if is_tidy {
            Cow::Borrowed(text)
        } else {
            text.split_whitespace().collect::<Vec<_>>().join(" ").into()
        })
    }))
}
