//! All that can be asked for. No path of a request is ever looked for on the disk.

use std::path::Path;
use std::sync::atomic::Ordering;

use hyper::{Method, StatusCode};
use include_dir::{Dir, include_dir};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::http::{PDF, Reply, refusal, reply};
use super::workspace::Instruction;
use super::{Site, folders, inputs, proofs, save, words};
use crate::base::{Result, limits, lock};

static PAGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/src/web/page");

const JSON: &str = "application/json";
const DROP: &str = "drop";
/// Room for any instruction, and for the names of dropped files.
const MAX_TEXT_BYTES: u64 = 64 << 10;

pub fn max_body_bytes(path: &str) -> u64 {
    MAX_TEXT_BYTES + if path == DROP { limits::MAX_FILE_BYTES } else { 0 }
}

pub fn route(site: &Site, method: &Method, path: &str, body: &[u8]) -> Reply {
    let reply = match *method {
        Method::GET | Method::HEAD => get(site, path),
        Method::POST => post(site, path, body).map(outcome),
        _ => None,
    };
    reply.unwrap_or_else(|| refusal(StatusCode::NOT_FOUND, "The preview has nothing here."))
}

/// None of these changes anything.
fn get(site: &Site, path: &str) -> Option<Reply> {
    let found = |media_type, body| reply(StatusCode::OK, media_type, body);
    Some(match path.split('/').collect::<Vec<_>>()[..] {
        [""] => page_file("index.html")?,
        ["state", known] => found(JSON, site.board.news(known.parse().ok()?).into()),
        ["forms"] => outcome(proofs::blank_forms()),
        ["all.zip"] => found("application/zip", save::zip(&site.board.proofs()).ok()?.into()),
        ["pdf", _] => {
            let proofs = site.board.proofs();
            found(PDF, proofs.iter().find(|proof| proof.address() == path)?.bytes.clone())
        }
        ["picture", id, page, width] => {
            let proof = site.board.proofs().into_iter().find(|proof| proof.id == id)?;
            found("image/png", site.pictures.get(&proof, page.parse().ok()?, width.parse().ok()?)?)
        }
        [name] => page_file(name)?,
        _ => return None,
    })
}

fn post(site: &Site, path: &str, body: &[u8]) -> Option<Result<Value>> {
    let obey = |instruction: Instruction| lock(&site.workspace).obey(instruction);
    Some(match path {
        "do" => parse(body).and_then(obey),
        DROP => inputs::unpack(body).map(Instruction::Drop).and_then(obey),
        "folder" => parse(body).and_then(|typed: String| folders::look_at(&typed)),
        "quit" => {
            site.has_quit.store(true, Ordering::Relaxed);
            Ok(Value::Null)
        }
        _ => return None,
    })
}

fn parse<T: DeserializeOwned>(body: &[u8]) -> Result<T> {
    serde_json::from_slice(body).map_err(|cause| {
        error!("the page's request is not understood: {cause}").help("load the page again")
    })
}

fn outcome(result: Result<Value>) -> Reply {
    match result {
        Ok(value) => reply(StatusCode::OK, JSON, value.to_string()),
        Err(error) => {
            let body = json!({ "error": words::in_full(&error) });
            reply(StatusCode::UNPROCESSABLE_ENTITY, JSON, body.to_string())
        }
    }
}

fn page_file(name: &str) -> Option<Reply> {
    let media_type = match Path::new(name).extension()?.to_str()? {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "svg" => "image/svg+xml",
        _ => return None,
    };
    Some(reply(StatusCode::OK, media_type, PAGE.get_file(name)?.contents()))
}
