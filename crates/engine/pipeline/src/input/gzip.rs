//! Taking the gzip layer off an input.

use std::io::{self, Read};
use std::sync::atomic::Ordering;

use depara_record::{Error, Input, Result};
use flate2::read::MultiGzDecoder;

use super::counted::Counted;
use crate::codes::{BAD_GZIP, GZIP_BOMB};

const MAGIC: &[u8] = &[0x1f, 0x8b, 0x08];
/// Catalogs shrink about tenfold, and one record repeated about 200-fold.
const MAX_RATIO: u64 = 500;
/// Up to this size, any ratio is harmless.
const FREE_BYTES: u64 = 256 << 20;

pub(super) fn unwrap(mut input: Input) -> Result<Input> {
    let name = input.name().to_owned();
    if input.peek(MAGIC.len()).map_err(|error| Error::from(error).in_file(&name))? != MAGIC {
        return Ok(input);
    }
    let decoder = MultiGzDecoder::new(Counted { inner: input, count: Default::default() });
    Ok(Input::new(name, Unpacked { decoder, bytes: 0 }))
}

struct Unpacked {
    decoder: MultiGzDecoder<Counted<Input>>,
    bytes: u64,
}

impl Read for Unpacked {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.decoder.read(buffer).map_err(|error| match error.kind() {
            io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData | io::ErrorKind::UnexpectedEof => {
                io::Error::other(Error::from(BAD_GZIP.finding().detail(error)))
            }
            _ => error,
        })?;
        self.bytes += count as u64;
        let packed = self.decoder.get_ref().count.load(Ordering::Relaxed);
        if self.bytes > FREE_BYTES.max(packed.saturating_mul(MAX_RATIO)) {
            return Err(io::Error::other(Error::from(GZIP_BOMB.finding().detail(MAX_RATIO))));
        }
        Ok(count)
    }
}
