//! The tags and texts of a table's markup, which need not be well formed.

use depara_xml::markup::{Kind, Piece};

/// A start or an end tag.
#[derive(Clone, Copy)]
pub(super) struct Tag<'t>(pub(super) Piece<'t>);

impl<'t> Tag<'t> {
    /// Whether its name is the wanted one, whatever its prefix and its case.
    pub(super) fn is(self, wanted: &str) -> bool {
        self.0.local().eq_ignore_ascii_case(wanted)
    }

    /// The value of an attribute, still escaped.
    pub(super) fn get(self, wanted: &str) -> Option<&'t str> {
        let is_wanted =
            |name: &str| name.rsplit(':').next().is_some_and(|local| local.eq_ignore_ascii_case(wanted));
        self.0.attributes().find(|(name, _)| is_wanted(name)).map(|(_, value)| value)
    }
}

pub(super) fn start_tags(text: &str) -> impl Iterator<Item = Tag<'_>> {
    pieces(text).filter(|piece| piece.opens()).map(Tag)
}

/// Every piece but those inside scripts and styles.
pub(super) fn pieces(mut rest: &str) -> impl Iterator<Item = Piece<'_>> {
    let mut in_code = false;
    std::iter::from_fn(move || {
        loop {
            let opens = |at: &usize| match rest.as_bytes().get(at + 1) {
                Some(b'/') => true,
                next => {
                    !in_code && next.is_some_and(|next| next.is_ascii_alphabetic() || b"!?".contains(next))
                }
            };
            let piece = match memchr::memchr_iter(b'<', rest.as_bytes()).find(opens).unwrap_or(rest.len()) {
                _ if rest.is_empty() => return None,
                0 => markup(rest),
                length => Piece { kind: Kind::Text, raw: &rest[..length] },
            };
            rest = &rest[piece.raw.len()..];
            let is_code = || Tag(piece).is("script") || Tag(piece).is("style");
            if !in_code {
                in_code = piece.kind == Kind::Start && is_code();
                return Some(piece);
            }
            in_code = !(piece.kind == Kind::End && is_code());
        }
    })
}

/// A tag with a stray quote, and a declaration such as Excel's `<![if …]>`, end at their first `>`.
fn markup(text: &str) -> Piece<'_> {
    let closed = Piece::at_start(text).filter(|piece| piece.kind != Kind::Declaration);
    closed.unwrap_or_else(|| Piece::of(&text[..text.find('>').map_or(text.len(), |at| at + 1)]))
}
