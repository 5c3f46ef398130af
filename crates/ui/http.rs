//! HTTP, by hyper. Each request is answered on a thread of its own, so the rest of the server can block.

use std::convert::Infallible;
use std::net::TcpListener;
use std::sync::Arc;
use std::time::Duration;

use depara_record::Result;
use hyper::body::{Body, Bytes, Incoming};
use hyper::header::{self, HeaderName, HeaderValue};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Request, Response, StatusCode};
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::runtime::Handle;

use super::guard::{Guard, Verdict};
use super::message::{Content, Upload, reply, with};
use super::routes;
use super::session::Session;

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; \
    connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; \
    require-trusted-types-for 'script'";
const HEADERS: [(&str, &str); 6] = [
    ("content-security-policy", POLICY),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    ("cache-control", "no-store"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cross-origin-opener-policy", "same-origin"),
];
const REFUSAL: &str = "Use o endereço completo que o depara mostrou ao iniciar.\n\
    Use the whole address that depara printed when it started.\n";
/// Time for the last answer to leave, and for a failure to accept a connection to pass.
const PAUSE: Duration = Duration::from_millis(100);

pub(super) fn serve(listener: TcpListener, guard: Guard, session: Arc<Session>) -> Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    listener.set_nonblocking(true)?;
    let served = runtime.block_on(async {
        tokio::spawn(accept(tokio::net::TcpListener::from_std(listener)?, Arc::new(guard), session.clone()));
        session.quit.notified().await;
        tokio::time::sleep(PAUSE).await;
        Ok(())
    });
    runtime.shutdown_timeout(Duration::from_secs(2));
    served
}

async fn accept(listener: tokio::net::TcpListener, guard: Arc<Guard>, session: Arc<Session>) {
    loop {
        let Ok((stream, _)) = listener.accept().await else {
            tokio::time::sleep(PAUSE).await;
            continue;
        };
        // With the delay, a small answer can wait 40 ms for the browser's acknowledgement.
        let _ = stream.set_nodelay(true);
        let (guard, session) = (guard.clone(), session.clone());
        let service = service_fn(move |request| answer(request, guard.clone(), session.clone()));
        tokio::spawn(
            http1::Builder::new().timer(TokioTimer::new()).serve_connection(TokioIo::new(stream), service),
        );
    }
}

async fn answer(
    request: Request<Incoming>,
    guard: Arc<Guard>,
    session: Arc<Session>,
) -> Result<Response<Content>, Infallible> {
    let (head, body) = request.into_parts();
    let mut response = match guard.judge(&head.method, head.uri.path(), &head.headers) {
        Verdict::Refused => reply(StatusCode::FORBIDDEN, "text/plain; charset=utf-8", REFUSAL),
        Verdict::Redirected(path) => {
            with(reply(StatusCode::SEE_OTHER, "text/plain", ""), header::LOCATION, &path)
        }
        Verdict::Admitted(path) => {
            let (path, runtime) = (path.to_owned(), Handle::current());
            let upload = Upload { stated: body.size_hint().lower(), body, runtime, chunk: Bytes::new() };
            let answered =
                tokio::task::spawn_blocking(move || routes::answer(&head.method, &path, upload, &session));
            answered.await.unwrap_or_else(|_| reply(StatusCode::INTERNAL_SERVER_ERROR, "text/plain", ""))
        }
    };
    response.headers_mut().extend(
        HEADERS.map(|(name, value)| (HeaderName::from_static(name), HeaderValue::from_static(value))),
    );
    Ok(response)
}
