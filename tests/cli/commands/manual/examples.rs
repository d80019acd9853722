//! Runs the commands that the manual shows, and compares their output with its own.
//!
//! A `console` block holds commands after `$ `, all of which must succeed. Each may be followed by
//! its output, in which a line of `...` stands for any lines. A block whose fence names a file, as
//! in `csv roster.csv`, is saved under that name. With `ICSFORMS_UPDATE_DOCS=1`, output that
//! differs is rewritten.

use std::io::Read;
use std::path::Path;
use std::{env, fs};

use super::{FENCE, ROOT, pages, read};
use crate::support::TestDir;

const PROMPT: &str = "$ icsforms ";
const OMISSION: &str = "...\n";
/// Its commands need agencies' PDFs, which are not in the repository.
const FILLING: &str = "filling.md";

#[test]
fn every_page_shows_what_its_commands_do() {
    let mut pages = pages();
    pages.retain(|page| read(page).contains(PROMPT) && !page.ends_with(FILLING));
    for page in ["README.md", "guide.md", "templates.md"] {
        assert!(pages.iter().any(|it| it.ends_with(page)), "{page} shows no command");
    }
    pages.iter().for_each(|page| check(page));
}

#[test]
fn the_readmes_first_command_prints_the_sample() {
    let readme = read(&Path::new(ROOT).join("README.md"));
    let (_, rest) = readme.split_once("cargo run --release -- ").unwrap();
    let dir = desk();
    dir.run(rest.split(['#', '\n']).next().unwrap()).succeeds();
    dir.pdf("out/packet.pdf").shows(&["Larch Hollow"]);
}

/// Where the guide says to work, with `samples/` as the other pages find it.
fn desk() -> TestDir {
    let dir = TestDir::with_files_of("samples/larch-hollow");
    for file in glob::glob(&format!("{}/samples/*/*", glob::Pattern::escape(ROOT))).unwrap() {
        let file = file.unwrap();
        dir.write(file.strip_prefix(ROOT).unwrap().to_str().unwrap(), fs::read(&file).unwrap());
    }
    dir
}

fn check(page: &Path) {
    let shown = read(page);
    let dir = desk();
    let replay = |(index, piece): (usize, &str)| match index % 2 {
        0 => piece.to_owned(),
        _ => replay_block(piece, &dir),
    };
    let real = shown.split(FENCE).enumerate().map(replay).collect::<Vec<_>>().join(FENCE);
    if env::var_os("ICSFORMS_UPDATE_DOCS").is_some() {
        return fs::write(page, real).unwrap();
    }
    for (shown, real) in shown.split(FENCE).zip(real.split(FENCE)) {
        assert!(
            shown == real,
            "{} shows:\n{shown}\nbut the truth is:\n{real}\nICSFORMS_UPDATE_DOCS=1 rewrites it",
            page.display()
        );
    }
}

/// The block as it should read.
fn replay_block(block: &str, dir: &TestDir) -> String {
    let (kind, body) = block.split_once('\n').unwrap();
    if let Some((_, name)) = kind.split_once(' ') {
        dir.write(name, body);
    }
    if kind != "console" {
        return block.to_owned();
    }
    let steps = body.split(PROMPT).skip(1).map(|step| {
        let (arguments, shown) = step.split_once('\n').unwrap();
        let real = screen(arguments, dir);
        let is_true = shown.trim().is_empty() || agrees(&format!("{}\n", shown.trim_end()), &real);
        format!("{PROMPT}{arguments}\n{}", if is_true { shown } else { &real })
    });
    format!("{kind}\n{}", steps.collect::<String>())
}

/// Both streams as a terminal would show them, with paths as Unix spells them.
fn screen(arguments: &str, dir: &TestDir) -> String {
    if let Some((arguments, file)) = arguments.split_once(" > ") {
        let run = dir.run(arguments).succeeds();
        dir.write(file, run.stdout);
        return run.stderr;
    }
    let (mut reader, writer) = std::io::pipe().unwrap();
    let mut child =
        dir.command(arguments).stdout(writer.try_clone().unwrap()).stderr(writer).spawn().unwrap();
    let mut text = String::new();
    reader.read_to_string(&mut text).unwrap();
    assert!(child.wait().unwrap().success(), "icsforms {arguments} failed:\n{text}");
    format!("{}\n", text.trim_end().replace('\\', "/"))
}

fn agrees(shown: &str, real: &str) -> bool {
    let Some((first, rest)) = shown.split_once(OMISSION) else { return shown == real };
    let Some(real) = real.strip_prefix(first) else { return false };
    let line_starts = real.match_indices('\n').map(|(at, _)| at + 1);
    line_starts.chain([0]).any(|at| agrees(rest, &real[at..]))
}
