//! The bodies of requests and of replies.

use depara_record::Result;
use hyper::body::{Body, Buf, Bytes, Frame, Incoming, SizeHint};
use hyper::header::{self, HeaderName, HeaderValue};
use hyper::{Response, StatusCode};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use std::fs::File;
use std::io::{self, Read};
use std::pin::Pin;
use std::task::{Context, Poll};
use tokio::runtime::Handle;

const CHUNK_BYTES: u64 = 64 << 10;

pub(super) fn reply(status: StatusCode, kind: &str, bytes: impl Into<Vec<u8>>) -> Response<Content> {
    let bytes = bytes.into();
    let mut response =
        Response::new(Content { left: bytes.len() as u64, source: Box::new(io::Cursor::new(bytes)) });
    *response.status_mut() = status;
    with(response, header::CONTENT_TYPE, kind)
}

/// A file to save. The browser never shows it as a page of this server.
pub(super) fn download(file: File, name: &str) -> Result<Response<Content>> {
    let response = Response::new(Content { left: file.metadata()?.len(), source: Box::new(file) });
    let disposition = format!("attachment; filename*=UTF-8''{}", utf8_percent_encode(name, NON_ALPHANUMERIC));
    Ok(with(
        with(response, header::CONTENT_TYPE, "application/octet-stream"),
        header::CONTENT_DISPOSITION,
        &disposition,
    ))
}

pub(super) fn with(mut response: Response<Content>, name: HeaderName, value: &str) -> Response<Content> {
    response.headers_mut().extend(HeaderValue::from_str(value).map(|value| (name, value)));
    response
}

/// A request's body, to read on a thread that may block.
pub(super) struct Upload {
    /// The length that the request states, or 0.
    pub(super) stated: u64,
    pub(super) body: Incoming,
    pub(super) runtime: Handle,
    pub(super) chunk: Bytes,
}

impl Read for Upload {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.chunk.is_empty() {
            let next = std::future::poll_fn(|context| Pin::new(&mut self.body).poll_frame(context));
            let Some(frame) = self.runtime.block_on(next) else { return Ok(0) };
            self.chunk = frame.map_err(io::Error::other)?.into_data().unwrap_or_default();
        }
        (&mut self.chunk).reader().read(buffer)
    }
}

/// An answer's body, sent a piece at a time.
pub(super) struct Content {
    source: Box<dyn Read + Send>,
    left: u64,
}

impl Body for Content {
    type Data = Bytes;
    type Error = io::Error;

    fn poll_frame(mut self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<Option<io::Result<Frame<Bytes>>>> {
        let mut chunk = vec![0; self.left.min(CHUNK_BYTES) as usize];
        self.left -= chunk.len() as u64;
        let has_more = !chunk.is_empty();
        Poll::Ready(has_more.then(|| self.source.read_exact(&mut chunk).map(|()| Frame::data(chunk.into()))))
    }

    fn size_hint(&self) -> SizeHint {
        SizeHint::with_exact(self.left)
    }
}
