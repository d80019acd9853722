//! The preview: a page in the user's browser that shows what `build` would print.
//!
//! `http` admits requests and `routes` answers them. The page's instructions and the saving of an
//! input both change the `workspace`, which then prints anew and posts what it has on the `board`,
//! where the page is waiting for it. The page itself is in `page/`.

mod board;
mod choices;
mod columns;
mod controls;
mod folders;
mod http;
mod inputs;
mod pictures;
mod problems;
mod proofs;
mod routes;
mod save;
mod words;
mod workspace;

use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::thread::sleep;

use self::board::Board;
use self::http::Gate;
use self::pictures::Pictures;
use self::workspace::Workspace;
use crate::base::{Action, Result, lock};
use crate::host::Watch;
use crate::incident::LoadOptions;

pub struct PreviewOptions {
    /// 0 takes any that is free.
    pub port: u16,
    /// How to read the first inputs. Files that the page opens later start afresh.
    pub reading: LoadOptions,
    pub fonts: Vec<PathBuf>,
    /// Where to save the first inputs' PDFs, in place of a folder beside them.
    pub output: Option<PathBuf>,
    /// The command line's words for a remedy that the page has no control for.
    pub command_for: fn(&Action) -> String,
}

/// A preview that is answering requests.
pub struct Preview {
    site: Arc<Site>,
}

/// What every request shares.
struct Site {
    gate: Gate,
    board: Arc<Board>,
    workspace: Mutex<Workspace>,
    pictures: Pictures,
    has_quit: AtomicBool,
}

impl Preview {
    /// Listens on this computer's loopback address alone. Nothing is read before [`Preview::run`].
    pub fn start(paths: Vec<PathBuf>, options: PreviewOptions) -> Result<Self> {
        let port = options.port;
        let refused = |cause| {
            error!("cannot serve the preview on port {port}: {cause}")
                .help("name another port, or none to take any that is free")
        };
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(refused)?;
        let board = Arc::new(Board::default());
        let site = Arc::new(Site {
            gate: Gate::new(listener.local_addr().map_err(refused)?.port())?,
            workspace: Mutex::new(Workspace::new(paths, options, Arc::clone(&board))),
            board,
            pictures: Pictures::default(),
            has_quit: AtomicBool::new(false),
        });
        http::serve(listener, Arc::clone(&site)).map_err(refused)?;
        Ok(Self { site })
    }

    /// With the secret, without which nothing is served.
    pub fn address(&self) -> String {
        self.site.gate.address()
    }

    /// Follows the inputs until the page says to quit.
    pub fn run(self) {
        lock(&self.site.workspace).refresh();
        while !self.site.has_quit.load(Ordering::Relaxed) {
            lock(&self.site.workspace).refresh_if_saved();
            sleep(Watch::INTERVAL);
        }
        // The answer to that request is still on its way.
        sleep(Watch::INTERVAL);
    }
}
