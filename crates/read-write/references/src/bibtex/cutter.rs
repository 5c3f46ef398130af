//! Finds where each entry ends: at the next one, so that a missing or surplus brace costs one entry.

use std::sync::Arc;

use depara_record::{Cut, Finding, Input, Parser, ReadOptions, Reader, Result};

use super::entry::{self, Bibtex, opening};
use super::strings::Strings;
use crate::codes;
use crate::pieces::{HEAD_BYTES, Pieces};

pub(super) fn detect(input: &mut Input, options: &ReadOptions) -> Result<bool> {
    let head = depara_encoding::head(input, options.encoding.as_deref(), HEAD_BYTES)?;
    let (mut at, mut prose) = (0, 0);
    for line in head.split_inclusive(['\n', '\r']) {
        let rest = head[at..].trim_start();
        match line.trim_start().chars().next() {
            Some('@') if opening(rest.as_bytes()).is_some() => return Ok(rest.contains('=')),
            None | Some('%') => {}
            // A database may put a few lines about itself first, but a table or XML may hold an entry in a value.
            _ if prose < 10 && !line.contains(['<', '"', '{']) => prose += 1,
            _ => return Ok(false),
        }
        at += line.len();
    }
    Ok(false)
}

pub(super) fn open(input: Input, options: &ReadOptions) -> Result<Box<dyn Reader>> {
    let mut pieces = Pieces::new(input, options)?;
    pieces.advance(next_at)?;
    let own = Bibtex { strings: Strings::default(), encoding: "UTF-8" };
    Ok(Box::new(Cutter { pieces, place: Place::default(), parser: Arc::new(own.clone()), own }))
}

fn next_at(bytes: &[u8]) -> Option<usize> {
    memchr::memchr(b'@', bytes)
}

/// Where in the syntax a piece ends.
#[derive(Default)]
struct Place {
    depth: usize,
    /// Whether the line has more than blanks so far.
    is_mid_line: bool,
    is_in_comment: bool,
}

impl Place {
    fn pass(&mut self, piece: &[u8]) {
        for byte in piece {
            match byte {
                b'\n' | b'\r' => (self.is_mid_line, self.is_in_comment) = (false, false),
                b' ' | b'\t' => {}
                _ if self.is_in_comment => {}
                b'%' if self.depth == 0 => self.is_in_comment = true,
                _ => {
                    self.depth =
                        (self.depth + usize::from(*byte == b'{')).saturating_sub(usize::from(*byte == b'}'));
                    self.is_mid_line = true;
                }
            }
        }
    }

    /// In `@comment{ … }` whole entries are put out of use. Elsewhere, one that starts a line shows that
    /// the entry before it was never closed.
    fn starts_entry(&self, piece: &[u8], is_commented_out: bool) -> bool {
        let is_free = self.depth == 0 || (!self.is_mid_line && !is_commented_out);
        is_free && !self.is_in_comment && opening(piece).is_some()
    }
}

struct Cutter {
    pieces: Pieces,
    place: Place,
    own: Bibtex,
    parser: Arc<dyn Parser>,
}

impl Reader for Cutter {
    fn cut(&mut self, raw: &mut Vec<u8>, findings: &mut Vec<Finding>) -> Result<Option<Cut>> {
        let (start, mut is_changed) = (raw.len(), false);
        let cut = loop {
            if self.pieces.piece.is_empty() {
                break None;
            }
            let (line, kind) =
                (self.pieces.line, opening(&self.pieces.piece).map(|(kind, _)| kind.to_ascii_lowercase()));
            let is_comment = kind.as_deref() == Some(b"comment");
            self.place = Place::default();
            loop {
                self.pieces.add_to(raw, start);
                self.place.pass(&self.pieces.piece);
                self.place.depth = if kind.is_some() { self.place.depth } else { 0 };
                self.pieces.advance(next_at)?;
                if self.pieces.piece.is_empty() || self.place.starts_entry(&self.pieces.piece, is_comment) {
                    break;
                }
            }
            let text = String::from_utf8_lossy(&raw[start..]);
            match kind.as_deref() {
                // What is never closed, or has fields after it, may hold entries. Its parser rejects it.
                Some(b"comment" | b"preamble") if self.place.depth == 0 => {}
                None if entry::stray_field(&text).is_none() => {}
                Some(b"string") => match entry::definitions(&text, &self.own.strings) {
                    Some(defined) => {
                        self.own.strings.define(defined, &text);
                        is_changed = true;
                    }
                    None => findings.push(codes::STRAY_TEXT.finding().value(text.trim())),
                },
                _ => break Some(Cut { line: Some(line), row: None }),
            }
            raw.truncate(start);
        };
        let encoding = self.pieces.report(findings);
        if std::mem::replace(&mut self.own.encoding, encoding) != encoding || is_changed {
            self.parser = Arc::new(self.own.clone());
        }
        Ok(cut)
    }

    fn parser(&self) -> &Arc<dyn Parser> {
        &self.parser
    }
}
