//! The types `url`, `email`, `doi` and `lattes`.

use std::borrow::Cow;

use depara_record::any_byte;

use super::{Reading, is_digits};
use crate::codes::{DOI, EMAIL, LATTES, URL};
use crate::rewrite::{after, after_any};

const LATTES_SITE: &str = "http://lattes.cnpq.br/";

pub(super) fn url(text: &str) -> Reading<'_> {
    let text = text.trim();
    let rest = after_any(text, &["http://", "https://", "ftp://", "ftps://", "sftp://"]).ok_or(&URL)?;
    let authority =
        &rest[..rest.bytes().position(|byte| matches!(byte, b'/' | b'?' | b'#')).unwrap_or(rest.len())];
    if is_plain_host(authority) {
        return is_unbroken(text).then_some(Cow::Borrowed(text)).ok_or(&URL);
    }
    let place = authority.rsplit('@').next().unwrap_or(authority);
    let host = place.rsplit_once(':').filter(|(_, port)| is_digits(port)).map_or(place, |(host, _)| host);
    let is_ipv6 = host.starts_with('[') && host.ends_with(']');
    ((is_host(host) || is_ipv6) && is_unbroken(text)).then_some(Cow::Borrowed(text)).ok_or(&URL)
}

pub(super) fn email(text: &str) -> Reading<'_> {
    let text = text.trim();
    let address = after(text, "mailto:").unwrap_or(text);
    let (user, host) = address.split_once('@').ok_or(&EMAIL)?;
    let is_atom = |atom: &str| {
        !atom.is_empty() && atom.chars().all(|c| c.is_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c))
    };
    let sound = user.split('.').all(is_atom) && host.contains('.') && is_host(host);
    sound.then_some(Cow::Borrowed(address)).ok_or(&EMAIL)
}

pub(super) fn doi(text: &str) -> Reading<'_> {
    let text = text.trim();
    let labelled = after_any(text, &["doi:", "doi ", "info:doi/", "urn:doi:"]).unwrap_or(text).trim_start();
    let name = match after_any(without_scheme(labelled), &["doi.org/", "dx.doi.org/"]) {
        Some(path) => percent_decoded(path).ok_or(&DOI)?,
        None => Cow::Borrowed(labelled),
    };
    let (registrant, suffix) = name.strip_prefix("10.").and_then(|rest| rest.split_once('/')).ok_or(&DOI)?;
    let sound = registrant.len() >= 4 && registrant.split('.').all(is_digits) && !suffix.is_empty();
    (sound && is_unbroken(suffix)).then_some(name).ok_or(&DOI)
}

pub(super) fn lattes(text: &str) -> Reading<'_> {
    let text = text.trim();
    let is_id = |id: &str| id.len() == 16 && is_digits(id);
    if text.strip_prefix(LATTES_SITE).is_some_and(is_id) {
        return Ok(Cow::Borrowed(text));
    }
    let labelled = after_any(text, &["ID Lattes", "Lattes:", "Lattes "]).unwrap_or(text);
    let address = without_scheme(labelled.trim_start_matches([' ', ':']));
    // The search site's address of a CV holds another code, from which the ID cannot be worked out.
    if after(address, "buscatextual.cnpq.br/").is_some_and(|path| path.contains("id=")) {
        return url(text).map_err(|_| &LATTES);
    }
    let id = after(address, "lattes.cnpq.br/").unwrap_or(address).trim_end_matches('/');
    is_id(id).then(|| [LATTES_SITE, id].concat().into()).ok_or(&LATTES)
}

/// An address from its host on, without `www.`.
pub(super) fn without_scheme(text: &str) -> &str {
    let text = after_any(text, &["http://", "https://"]).unwrap_or(text);
    after(text, "www.").unwrap_or(text)
}

/// The quick test that nearly every host passes: ASCII labels, none of them empty.
fn is_plain_host(host: &str) -> bool {
    let label_is_empty = host.bytes().try_fold(true, |is_empty, byte| match byte {
        b'.' => (!is_empty).then_some(true),
        _ => (byte.is_ascii_alphanumeric() || byte == b'-').then_some(false),
    });
    label_is_empty == Some(false)
}

fn is_host(host: &str) -> bool {
    let is_label =
        |label: &str| !label.is_empty() && label.chars().all(|c| c.is_alphanumeric() || "-_".contains(c));
    host.split('.').all(is_label)
}

fn is_unbroken(text: &str) -> bool {
    let is_plain = !any_byte(text.as_bytes(), |block| !block.within(b'!', b'~'));
    is_plain || !text.contains(|c: char| c.is_whitespace() || c.is_control())
}

fn percent_decoded(path: &str) -> Option<Cow<'_, str>> {
    let Some((start, escaped)) = path.split_once('%') else { return Some(Cow::Borrowed(path)) };
    let mut bytes = start.as_bytes().to_vec();
    for piece in escaped.split('%') {
        let (hex, rest) = piece.split_at_checked(2)?;
        bytes.push(u8::from_str_radix(hex, 16).ok()?);
        bytes.extend_from_slice(rest.as_bytes());
    }
    String::from_utf8(bytes).ok().map(Cow::Owned)
}
