//! A worker's counts of what became of each field's values.

use depara_record::{FateKind, Ledger, Name, Record};
use depara_report::{FieldCount, Values};

#[derive(Default)]
pub(crate) struct Counter {
    /// The fields met since the counts were last taken, in order.
    fields: Vec<FieldCount>,
    /// The place of each in `fields`, by [`Name::index`].
    places: Vec<Option<usize>>,
}

impl Counter {
    /// Counts the values of a record whose ledger is closed.
    pub(crate) fn count(&mut self, read: &Record, ledger: &Ledger) {
        for value in read.values() {
            let FieldCount { values, reason, .. } = self.field(value.name());
            values.read += 1;
            match ledger.kind(value.index()) {
                FateKind::Mapped => values.mapped += 1,
                FateKind::Unmapped => values.unmapped += 1,
                FateKind::Dropped => {
                    if values.dropped == 0 {
                        *reason = ledger.fate(value.index()).reason();
                    }
                    values.dropped += 1;
                }
            }
        }
    }

    /// Counts a lost part of one of those values.
    pub(crate) fn count_part(&mut self, field: Name) {
        self.field(field).values.parts += 1;
    }

    #[inline]
    fn field(&mut self, field: Name) -> &mut FieldCount {
        if self.places.len() <= field.index() {
            self.places.resize(field.index() + 1, None);
        }
        let place = *self.places[field.index()].get_or_insert_with(|| {
            self.fields.push(FieldCount { field, values: Values::default(), reason: None });
            self.fields.len() - 1
        });
        &mut self.fields[place]
    }

    /// Gives the counts so far, and starts afresh.
    pub(crate) fn take(&mut self, out: &mut Vec<FieldCount>) {
        self.fields.iter().for_each(|count| self.places[count.field.index()] = None);
        out.append(&mut self.fields);
    }
}
