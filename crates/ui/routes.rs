//! What each address does.

use std::fs::File;
use std::io;

use depara_record::{Error, Lang, Result};
use hyper::{Method, Response, StatusCode};
use percent_encoding::percent_decode_str;
use serde_json::{Value, json};

use super::codes::BAD_REQUEST;
use super::folder::{MAX_TEXT_BYTES, take};
use super::message::{Content, Upload, download, reply};
use super::session::Session;
use super::settings::Settings;
use super::{assets, catalog, check, export, outline, preview, survey};

const JSON: &str = "application/json";

pub(super) fn answer(method: &Method, path: &str, body: Upload, session: &Session) -> Response<Content> {
    let path = percent_decode_str(path).decode_utf8_lossy();
    match route(method.as_str(), &path, body, session) {
        Ok(Some(response)) => response,
        Ok(None) => reply(StatusCode::NOT_FOUND, "text/plain", "404"),
        Err(error) => {
            let is_large = error.code() == super::codes::TOO_LARGE.id;
            let status =
                if is_large { StatusCode::PAYLOAD_TOO_LARGE } else { StatusCode::UNPROCESSABLE_ENTITY };
            let words =
                json!({"code": error.code(), "en": error.message(Lang::En), "pt": error.message(Lang::Pt)});
            reply(status, JSON, words.to_string())
        }
    }
}

fn route(method: &str, path: &str, body: Upload, session: &Session) -> Result<Option<Response<Content>>> {
    let (action, name) = path.split_once('/').unwrap_or((path, ""));
    let answer = match (method, action) {
        ("GET", "download") => {
            let is_output = session.state().outputs.iter().any(|output| output == name);
            return is_output.then(|| download(File::open(name)?, name)).transpose();
        }
        ("GET", "session") => session.describe(),
        ("GET", "progress") => session.tasks.progress(),
        ("GET", _) => return Ok(assets::find(path).map(|(kind, text)| reply(StatusCode::OK, kind, text))),
        ("PUT", "input") => session.open(name, body).map(|()| session.describe())?,
        ("PUT", "beside") => session.put_beside(name, body).map(|()| Value::Null)?,
        ("PUT", "file") => session.attach(name, body).map(|()| Value::Null)?,
        ("DELETE", "file") => session.detach().map(|()| Value::Null)?,
        ("PUT", "mapping") => session.give(name, bytes(name, body)?).map(|()| Value::Null)?,
        ("PUT", "work") => {
            let work = String::from_utf8_lossy(&bytes(action, body)?).into_owned();
            session.state().work = Some(work);
            Value::Null
        }
        ("POST", "cancel") => {
            session.tasks.stop_all();
            Value::Null
        }
        ("POST", "quit") => {
            session.tasks.stop_all();
            session.quit.notify_one();
            Value::Null
        }
        ("POST", _) => {
            let act = match action {
                "catalog" => catalog::answer,
                "survey" => survey::answer,
                "draft" => outline::draft,
                "outline" => outline::answer,
                "preview" => preview::answer,
                "check" => check::answer,
                "export" => export::answer,
                _ => return Ok(None),
            };
            let settings: Settings = serde_json::from_slice(&bytes(action, body)?)
                .map_err(|error| Error::from(BAD_REQUEST.finding().detail(error)))?;
            act(&settings, session)?
        }
        _ => return Ok(None),
    };
    Ok(Some(reply(StatusCode::OK, JSON, serde_json::to_vec(&answer).map_err(io::Error::from)?)))
}

fn bytes(name: &str, body: Upload) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    take(name, body.stated, body, MAX_TEXT_BYTES, &mut bytes).map(|_| bytes)
}
