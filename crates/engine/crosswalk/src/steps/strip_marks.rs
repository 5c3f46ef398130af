//! `strip-marks`: `<<O>> rio` and `O <i>rio</i>` become `O rio`.

use super::{Step, each_form};

pub(super) fn new() -> Box<dyn Step> {
    each_form(|text| Some((text, depara_values::strip_marks(text))))
}
