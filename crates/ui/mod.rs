//! The server behind `depara ui`. It converts through the `depara` library, as `convert` does.
//!
//! The page, in `page/`, holds the user's choices and sends them with each request. The server holds
//! the files, and a copy of those choices for a reload.

mod assets;
mod catalog;
mod check;
mod codes;
mod export;
mod folder;
mod guard;
mod http;
mod message;
mod outline;
mod preview;
mod routes;
mod session;
mod settings;
mod spellings;
mod survey;
mod tasks;
mod values;

use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;
use std::sync::Arc;

use depara_record::{Lang, Result};

pub(crate) use self::folder::remove_uploads;
use self::guard::Guard;
use self::session::Session;

/// A server that has its port, and is not yet answering.
pub(crate) struct Server {
    listener: TcpListener,
    guard: Guard,
    session: Arc<Session>,
}

impl Server {
    /// Port 0 is any free one. `file` is opened where it is.
    pub(crate) fn new(port: u16, file: Option<&Path>, lang: Lang) -> Result<Server> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))
            .map_err(|error| codes::NO_PORT.finding().value(&port.to_string()).detail(error))?;
        let guard = Guard::new(listener.local_addr()?.port())?;
        Ok(Server { listener, guard, session: Arc::new(Session::new(file, lang)?) })
    }

    /// The page's address, which holds its token.
    pub(crate) fn address(&self) -> String {
        self.guard.address()
    }

    /// An address that leads to the page once. Other users of a computer can see a browser's arguments.
    pub(crate) fn ticket(&self) -> Result<String> {
        self.guard.ticket()
    }

    /// Answers until the page says to quit.
    pub(crate) fn run(self) -> Result<()> {
        let served = http::serve(self.listener, self.guard, self.session.clone());
        self.session.tasks.stop_all();
        remove_uploads();
        served
    }
}
