//! Finds where a record ends without parsing it, even if it never closes.

use depara_record::{MAX_RECORD_BYTES, places};

use crate::markup::{self, Length};
use crate::neighbours::UNMISTAKABLE;

/// Enough bytes to see the name of a tag and its `>`.
const LOOKAHEAD: usize = 256;

/// How far a search came.
pub(crate) enum Reach {
    /// The record's own end tag finishes here.
    Closed(usize),
    /// Something that cannot be part of the record starts here.
    Interrupted(usize),
    /// The search goes on from here when there are more bytes.
    Paused(usize),
}

/// The search for the end of one record.
pub(crate) struct Extent<'a> {
    own: &'a [u8],
    own_local: &'a [u8],
    parent: &'a [u8],
    record_names: &'a [&'a str],
    /// The [`initial_bit`] of each name that a record may have.
    initials: u64,
    /// How many elements named like the record, and like its parent, are open inside it.
    nested: usize,
    nested_parents: usize,
    after_start_tag: bool,
    /// How many bytes earlier searches covered.
    searched: usize,
    /// Where a nested RDF node starts whose property has not closed. If it never does, that was the next record.
    pub(crate) doubtful_node: Option<usize>,
}

impl<'a> Extent<'a> {
    pub(crate) fn new(own: &'a str, parent: &'a str, record_names: &'a [&'a str]) -> Extent<'a> {
        let (own, own_local) = markup::name(own.as_bytes());
        let parent = parent.as_bytes();
        Extent {
            own,
            own_local,
            parent,
            record_names,
            initials: other_names(record_names)
                .fold(initial_bit(own_local), |bits, name| bits | initial_bit(name)),
            nested: 0,
            nested_parents: 0,
            after_start_tag: false,
            searched: 0,
            doubtful_node: None,
        }
    }

    /// Searches bytes that lie inside the record. `last` says that no more will come.
    pub(crate) fn search(&mut self, bytes: &[u8], last: bool) -> Reach {
        let reach = self.find_end(bytes, last);
        if let Reach::Paused(length) = reach {
            self.searched += length;
        }
        reach
    }

    fn find_end(&mut self, bytes: &[u8], last: bool) -> Reach {
        let mut next = 0;
        for at in places(bytes, 0, |block| block.is(b'<')) {
            if at < next {
                continue;
            }
            let rest = &bytes[at..];
            if rest.len() < LOOKAHEAD && !last {
                return Reach::Paused(at);
            }
            // Text between two tags shows that the first is not a property that holds a node.
            self.after_start_tag &= self.own_local != b"Description" || ends_with_start_tag(&bytes[next..at]);
            next = at + 1;
            match rest.get(1) {
                Some(b'!') => match markup::section(rest) {
                    Some(Length::Is(length)) => next = at + length,
                    Some(Length::Unknown) if !last && rest.len() <= MAX_RECORD_BYTES => {
                        return Reach::Paused(at);
                    }
                    _ => {}
                },
                Some(b'?') if markup::is_declaration(rest) => return Reach::Interrupted(at),
                Some(b'/') => {
                    if let Some(reach) = self.end_tag(rest, at) {
                        return reach;
                    }
                }
                _ if self.start_tag_interrupts(rest, at) => return Reach::Interrupted(at),
                _ => {}
            }
        }
        if last { Reach::Interrupted(bytes.len()) } else { Reach::Paused(bytes.len()) }
    }

    #[inline]
    fn names_a_record(&self, local: &[u8]) -> bool {
        self.initials & initial_bit(local) != 0
            && (local == self.own_local || other_names(self.record_names).any(|name| name == local))
    }

    fn start_tag_interrupts(&mut self, tag: &[u8], at: usize) -> bool {
        let (name, local) = markup::name(&tag[1..]);
        let after_start_tag = std::mem::replace(&mut self.after_start_tag, true);
        let opens = || matches!(markup::tag(tag), Length::Is(length) if !tag[..length].ends_with(b"/>"));
        // RDF alone nests an element in another of its name, as the value of a property.
        if name == self.own && local == b"Description" && after_start_tag {
            self.doubtful_node.get_or_insert(self.searched + at);
            self.nested += usize::from(opens());
        } else if self.names_a_record(local) || name == b"rdf:Description" && !after_start_tag {
            return true;
        } else if name == self.parent {
            self.nested_parents += usize::from(opens());
        }
        false
    }

    fn end_tag(&mut self, tag: &[u8], at: usize) -> Option<Reach> {
        self.after_start_tag = false;
        let (name, local) = markup::name(&tag[2..]);
        let past = || match markup::tag(tag) {
            Length::Is(length) => at + length,
            _ => at + 2 + name.len(),
        };
        let (open, reach) = if name == self.own {
            (&mut self.nested, Reach::Closed(past()))
        } else if name == self.parent {
            (&mut self.nested_parents, Reach::Interrupted(at))
        } else {
            self.doubtful_node = self.doubtful_node.filter(|_| self.nested > 0);
            return self.names_a_record(local).then_some(Reach::Interrupted(at));
        };
        let ends = *open == 0;
        *open = open.saturating_sub(1);
        ends.then_some(reach)
    }
}

/// `record` is also what OAI-PMH and SRU put around each record.
fn other_names<'a>(record_names: &'a [&'a str]) -> impl Iterator<Item = &'a [u8]> {
    record_names.iter().chain(&UNMISTAKABLE).chain(&["record"]).map(|name| name.as_bytes())
}

/// A bit that stands for a name's first letter and length, by which most tags are passed over.
#[inline]
fn initial_bit(name: &[u8]) -> u64 {
    1 << ((usize::from(name.first().copied().unwrap_or_default()) + 5 * name.len()) % 64)
}

fn ends_with_start_tag(bytes: &[u8]) -> bool {
    let bytes = bytes.trim_ascii_end();
    bytes.is_empty() || bytes.ends_with(b">") && !bytes.ends_with(b"/>")
}
