//! The bound packet as a PDF, in collated copies.

use std::collections::BTreeSet;

use serde::Serialize;

use super::bind::Section;
use super::leaf::{Leaf, OutsidePage, is_same_paper};
use super::{Content, Packet, Sides, Sources, incident_and_period};
use crate::diagnostic::{Diagnostics, Outcome};
use crate::geometry::{INCH, Paper, Size};
use crate::input::words;
use crate::pdf::outside::{Changes, Entry, Fields, Importer, Source, Widget};
use crate::pdf::{Duplex, PrintPreferences, Writer};
use crate::text::Fonts;

pub struct Printed {
    pub bytes: Vec<u8>,
    /// Of all copies together.
    pub pages: usize,
    pub sheets: usize,
    pub contents: Vec<Listing>,
    /// What it is printed on, each named once.
    pub papers: Vec<String>,
}

/// Where a part lies in each copy.
#[derive(Serialize)]
pub struct Listing {
    title: String,
    page: usize,
    pages: usize,
}

pub fn write(
    packet: &Packet,
    sections: &[Section],
    sources: Sources,
    diagnostics: &mut Diagnostics,
) -> Outcome<Printed> {
    let printing = packet.printing;
    let titles = [packet.title.clone(), incident_and_period(sources.incident)];
    let titles: Vec<String> = titles.into_iter().filter(|title| !title.is_empty()).collect();
    let mut writer = Writer::new(sources.fonts, &titles.join(": "));
    let contents: Vec<Listing> = sections.iter().map(Listing::of).collect();
    for listing in &contents {
        writer.bookmark(&listing.title, listing.page - 1);
    }
    let fields = if printing.fillable { Fields::Keep } else { Fields::Flatten };
    let mut importers: Vec<_> =
        sections.iter().map(|section| Some(Importer::new(source(section)?, fields))).collect();
    let mut repeated = Diagnostics::default();
    for copy in 0..printing.copies {
        let diagnostics = if copy == 0 { &mut *diagnostics } else { &mut repeated };
        for (section, importer) in sections.iter().zip(&mut importers) {
            add_section(&mut writer, section, importer.as_mut(), sources.fonts, diagnostics)?;
        }
    }
    let (duplex, pages_per_sheet) = match printing.sides {
        Sides::Single => (None, 1),
        Sides::Duplex => (Some(Duplex::LongEdge), 2),
    };
    writer.set_print_preferences(PrintPreferences { actual_size: false, duplex });
    let pages = writer.page_count();
    let sheets = pages.div_ceil(pages_per_sheet);
    Ok(Printed { bytes: writer.finish()?, pages, sheets, contents, papers: papers(sections) })
}

fn source<'a>(section: &Section<'a>) -> Option<&'a Source> {
    let Content::Pdf(pdf) = &section.part?.content else { return None };
    Some(&pdf.source)
}

fn add_section(
    writer: &mut Writer,
    section: &Section,
    importer: Option<&mut Importer>,
    fonts: &Fonts,
    diagnostics: &mut Diagnostics,
) -> Outcome<()> {
    let mut attachment = source(section).zip(importer);
    // A page that comes again begins a further copy, whose fields are its own.
    let mut added = BTreeSet::new();
    for leaf in &section.leaves {
        match leaf {
            Leaf::Own(own) => writer.add_page(own.page.clone()),
            Leaf::Outside(page) => {
                let (source, importer) = attachment.as_mut().expect("only a PDF has outside pages");
                if added.is_empty() || added.contains(&page.index) {
                    added.clear();
                    importer.start_copy();
                }
                added.insert(page.index);
                importer.add_page(writer, page.index, changes(page, source, fonts), diagnostics)?;
            }
        }
    }
    Ok(())
}

fn changes<'a>(page: &'a OutsidePage, source: &Source, fonts: &Fonts) -> Changes<'a> {
    let widgets = source.pages()[page.index].widgets.iter().enumerate();
    let entry = |(position, widget): (usize, &Widget)| {
        Some((position, Entry::Text(widget.typeset(fonts, &page.number?.to_string(), ""))))
    };
    Changes {
        entries: widgets
            .filter(|(_, widget)| awaits_page_number(widget))
            .filter_map(entry)
            .collect(),
        stamp: Some(&page.stamp),
        scale: page.scale,
        quarter_turns: page.quarter_turns,
    }
}

/// Whether it is an "IAP Page" box, as on FEMA's forms, that nobody has typed into.
fn awaits_page_number(widget: &Widget) -> bool {
    let says_so = |name: &String| words(name).starts_with(&["iap", "page"].map(String::from));
    widget.kind.is_typed()
        && widget.value.trim().is_empty()
        && widget.label.iter().chain([&widget.name]).any(says_so)
}

fn papers(sections: &[Section]) -> Vec<String> {
    let leaves = sections.iter().flat_map(|section| &section.leaves);
    let mut seen = BTreeSet::new();
    leaves.map(|leaf| paper_name(leaf.size())).filter(|name| seen.insert(name.clone())).collect()
}

fn paper_name(size: Size) -> String {
    let (short, long) = (size.width.min(size.height), size.width.max(size.height));
    match Paper::ALL.into_iter().find(|paper| is_same_paper(paper.size(), size)) {
        Some(paper) => paper.name().to_owned(),
        None => format!("{:.1} x {:.1} in", short / INCH, long / INCH),
    }
}

impl Listing {
    fn of(section: &Section) -> Self {
        Self { title: section.title(), page: section.first_page, pages: section.leaves.len() }
    }
}
