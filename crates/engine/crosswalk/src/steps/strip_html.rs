//! `strip-html`: `<p>P&amp;D</p>` becomes `P&D`.

use super::{Step, each_form};

pub(super) fn new() -> Box<dyn Step> {
    each_form(|text| Some((text, depara_values::strip_html(text))))
}
