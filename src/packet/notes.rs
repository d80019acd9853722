//! What the user is told about the way that a packet came out.

use super::bind::Section;
use super::leaf::Leaf;
use super::{Content, Part};
use crate::diagnostic::Diagnostic;

pub fn left_out(part: &Part) -> Diagnostic {
    let title = part.full_title();
    Diagnostic::warning(format!("\"{title}\" has no page with this data, and is left out"))
        .at(&part.place)
        .help("add blank: yes for one to fill in by hand, or take it out of the contents")
}

pub fn nobody_selected() -> Diagnostic {
    Diagnostic::note("no part of the packet is left with a resource, so no packet is written")
        .help("for the whole packet, leave out --since, --only and --where")
}

/// Of the pages that were reduced to make room for their numbers, or go without them.
pub fn on_numbering(section: &Section) -> impl Iterator<Item = Diagnostic> + use<> {
    reduced(section).into_iter().chain(unnumbered(section))
}

fn reduced(section: &Section) -> Option<Diagnostic> {
    let Content::Pdf(pdf) = &section.part?.content else { return None };
    let mut pages = section.leaves.iter().filter_map(|leaf| match leaf {
        Leaf::Outside(page) if page.scale < 1.0 => Some(page),
        _ => None,
    });
    let first = pages.next()?;
    let (page, percent) = (first.index + 1, (first.scale * 100.0).round());
    let message = format!(
        "page {page} has no blank margin, so it is printed at {percent}% to make room for its \
         number{}",
        likewise(pages.count())
    );
    let help = "to keep a map to scale, add stamp: no to its entry in the packet";
    Some(Diagnostic::note(message).at(&pdf.source.place).help(help))
}

fn unnumbered(section: &Section) -> Option<Diagnostic> {
    let numbered = (section.first_page..).zip(&section.leaves);
    let mut pages = numbered.filter(|(_, leaf)| leaf.lacks_room());
    let (page, _) = pages.next()?;
    let note = Diagnostic::note(format!(
        "page {page} of the packet (\"{}\") has no blank margin, so it shows no number{}",
        section.title(),
        likewise(pages.count())
    ));
    let note = note.help(match section.part.map(|part| &part.content) {
        Some(Content::Cards(_)) => "larger paper or a smaller card leaves room for one",
        Some(Content::Pdf(_)) => "attach a larger copy of the page",
        _ => "give the template half an inch of margin at the bottom, or a box for page.iap",
    });
    Some(match section.part {
        Some(part) => note.at(&part.place),
        None => note,
    })
}

fn likewise(others: usize) -> String {
    if others == 0 { String::new() } else { format!(", and {others} more likewise") }
}
