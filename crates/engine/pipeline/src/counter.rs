//! A worker's counts of what became of each field's values.

use depara_record::{FateKind, Ledger, Name, Record, Value};
use depara_report::{FieldCount, Values};

#[derive(Default)]
pub(crate) struct Counter {
    /// The fields met since the counts were last taken, in order.
    fields: Vec<FieldCount>,
    /// For each of those, by [`Name::index`]: how many values had each [`FateKind`].
    fates: Vec<[u32; 3]>,
    /// Its place in `fields`, likewise.
    places: Vec<Option<usize>>,
}

impl Counter {
    /// Counts the values of a record whose ledger is closed.
    pub(crate) fn count(&mut self, read: &Record, ledger: &Ledger) {
        for value in read.values() {
            let kind = ledger.kind(value.index());
            match self.fates.get_mut(value.name().index()).map(|fates| &mut fates[kind as usize]) {
                Some(count @ 1..) => *count += 1,
                _ => self.count_first(value, kind, ledger),
            }
        }
    }

    /// Counts a lost part of one of those values.
    pub(crate) fn count_part(&mut self, field: Name) {
        self.field(field).values.parts += 1;
    }

    #[cold]
    fn count_first(&mut self, value: Value<'_>, kind: FateKind, ledger: &Ledger) {
        let field = self.field(value.name());
        if kind == FateKind::Dropped {
            field.reason = ledger.fate(value.index()).reason();
        }
        self.fates[value.name().index()][kind as usize] = 1;
    }

    fn field(&mut self, field: Name) -> &mut FieldCount {
        let len = self.places.len().max(field.index() + 1);
        self.places.resize(len, None);
        self.fates.resize(len, [0; 3]);
        let place = *self.places[field.index()].get_or_insert_with(|| {
            self.fields.push(FieldCount { field, values: Values::default(), reason: None });
            self.fields.len() - 1
        });
        &mut self.fields[place]
    }

    /// Gives the counts so far, and starts afresh.
    pub(crate) fn take(&mut self, out: &mut Vec<FieldCount>) {
        out.extend(self.fields.drain(..).map(|mut count| {
            let (index, values) = (count.field.index(), &mut count.values);
            let fates = std::mem::take(&mut self.fates[index]);
            [values.mapped, values.dropped, values.unmapped] =
                [FateKind::Mapped, FateKind::Dropped, FateKind::Unmapped]
                    .map(|kind| fates[kind as usize].into());
            (values.read, self.places[index]) = (values.mapped + values.dropped + values.unmapped, None);
            count
        }));
    }
}
