//! The value types that a profile can give a field.

mod address;
mod check_digit;
pub(crate) mod date;
mod moment;
mod period;
mod plain;
mod time;

use std::borrow::Cow;

use depara_record::Code;

pub use date::{DateOrder, date_order, leading_date, swap_day_and_month};

/// A kind of value that can be checked and put in standard form.
#[derive(Clone, Copy, Debug)]
pub struct ValueType {
    /// What profiles call it.
    pub name: &'static str,
    /// Gives a text's standard form, or what is wrong with it, worded with `{field}` and `{value}`.
    pub read: fn(&str) -> Result<Cow<'_, str>, &'static Code>,
}

type Reading<'a> = Result<Cow<'a, str>, &'static Code>;

/// Every value type.
pub static TYPES: &[ValueType] = &[
    ValueType { name: "date", read: date::date },
    ValueType { name: "day", read: moment::day },
    ValueType { name: "moment", read: moment::moment },
    ValueType { name: "year", read: date::year },
    ValueType { name: "period", read: period::period },
    ValueType { name: "isbn", read: check_digit::isbn },
    ValueType { name: "issn", read: check_digit::issn },
    ValueType { name: "orcid", read: check_digit::orcid },
    ValueType { name: "cpf", read: check_digit::cpf },
    ValueType { name: "doi", read: address::doi },
    ValueType { name: "lattes", read: address::lattes },
    ValueType { name: "url", read: address::url },
    ValueType { name: "email", read: address::email },
    ValueType { name: "media-type", read: plain::media_type },
    ValueType { name: "cep", read: plain::cep },
    ValueType { name: "integer", read: plain::integer },
    ValueType { name: "language-code", read: plain::language_code },
];

impl ValueType {
    /// The part of a text that its standard form stands for. The rest, such as a remark, is lost in it.
    pub fn read_part<'t>(&self, text: &'t str, standard: &'t str) -> &'t str {
        match text.split_once('(') {
            _ if self.name == "year" => standard,
            Some((number, _)) if matches!(self.name, "isbn" | "issn") => number,
            _ => text,
        }
    }

    /// Whether a text shows by itself that it is of this type. Any eleven digits may pass for a CPF.
    pub fn is_evident(&self, text: &str) -> bool {
        self.name != "cpf" || !is_digits(text.trim())
    }
}

/// The value type of that name.
pub fn value_type(name: &str) -> Option<&'static ValueType> {
    TYPES.iter().find(|kind| kind.name == name)
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Data tools export a column of whole numbers that has gaps as `2016.0`.
fn without_zero_fraction(text: &str) -> &str {
    text.strip_suffix(".0").filter(|whole| is_digits(whole)).unwrap_or(text)
}
