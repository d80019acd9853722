//! The documents as they would be printed, with what the page says of each.

use std::path::Path;
use std::sync::Arc;

use hayro::hayro_syntax::Pdf;
use hayro::hayro_syntax::object::{Dict, Name};
use hyper::body::Bytes;
use serde_json::{Value, json};
use siphasher::sip::SipHasher13;

use super::choices::{self, Choices};
use super::words::Phrasebook;
use crate::base::{Diagnostics, Help, Memory, Named, Paper, Result};
use crate::documents::cards::{self, CardFiles, CardSettings, TemplateName};
use crate::documents::form::{self, RenderOptions};
use crate::documents::packet::{self, PacketOptions};
use crate::documents::{Contents, File, Output, PageOptions, Request, build};
use crate::graphics::Color;
use crate::incident::{CardKind, Comparison, Selection, capitalized};
use crate::template;

const HOURS_FILE: &str = "hours.pdf";

/// One PDF.
pub struct Proof {
    /// The same for as long as its pages look the same.
    pub id: String,
    pub name: String,
    pub bytes: Bytes,
    pub pdf: Pdf,
    pub contents: Contents,
    /// What it is listed under.
    heading: &'static str,
    /// What to load into the printer.
    stock: String,
}

/// All that one run has made.
#[derive(Default)]
pub struct Proofs {
    pub documents: Vec<Arc<Proof>>,
    /// For the ledger, once the user says that they are on paper.
    pub printed: Vec<Comparison>,
    steps: Vec<Help>,
}

impl Proofs {
    /// What `build` prints, and then whatever else is chosen.
    pub fn print(
        request: &Request,
        choices: &Choices,
        phrasebook: Phrasebook,
        diagnostics: &mut Diagnostics,
    ) -> Result<Self> {
        let mut settings = CardSettings::of(request.incident)?;
        settings.setup.paper = request.options.paper.unwrap_or(settings.setup.paper);
        let (paper, mut proofs) = (settings.setup.paper, Self::default());
        if !request.incident.inputs.is_empty() {
            let mut output = build::build(request, settings.clone(), diagnostics)?;
            proofs.printed = std::mem::take(&mut output.printed);
            // Saving what changed must not replace the whole forms.
            let prefix = if choices.is_on(&choices::CHANGES) { "changed-" } else { "" };
            proofs.add(output, None, prefix, paper)?;
        }
        let whole = &Request { selection: &Selection::default(), ..*request };
        if let Some(contents) = choices.packet() {
            let options = PacketOptions { contents: Some(contents), ..PacketOptions::default() };
            let output = packet::print(whole, options, diagnostics)?;
            proofs.add(output, Some("Standard packet"), &format!("{}-", contents.name()), paper)?;
        }
        for name in &choices.blanks {
            let output = blank(whole, name, &settings, diagnostics)?;
            proofs.add(output, Some("Blank forms"), "blank-", paper)?;
        }
        if choices.is_on(&choices::CALIBRATION) {
            let output = cards::calibration(settings.setup, &|action| phrasebook.action(action))?;
            proofs.add(output, Some("Printer test"), "", paper)?;
        }
        Ok(proofs)
    }

    /// `prefix` keeps the files' names apart from those that a whole `build` gives.
    fn add(
        &mut self,
        output: Output,
        heading: Option<&'static str>,
        prefix: &str,
        card_paper: Paper,
    ) -> Result<()> {
        for File { name, bytes, contents } in output.files {
            let print_on = contents.print_on.as_deref().unwrap_or_default();
            let material = capitalized(print_on.split(',').next().unwrap_or_default());
            let is_cards = contents.stock_color.is_some();
            let stock = match self.documents.last() {
                // Backs take no sheets of their own.
                Some(fronts) if contents.sheets == Some(0) => fronts.stock.clone(),
                _ if is_cards => format!("{material}, {}", card_paper.name()),
                _ => material,
            };
            let heading = heading.unwrap_or(if is_cards { "T-cards" } else { "Forms" });
            let bytes = Bytes::from(bytes);
            let pdf = Pdf::new(Arc::new(bytes.clone()))
                .map_err(|_| error!("cannot show the pages of {name}"))?;
            let Color([red, green, blue]) = contents.stock_color.unwrap_or(Color::BLACK);
            let seed = u32::from_be_bytes([0, red, green, blue]);
            let id = format!("{:016x}", SipHasher13::new_with_keys(seed.into(), 0).hash(&bytes));
            let prefix = if name == cards::RACK_FILE { "" } else { prefix };
            let name = self.free_name(&format!("{prefix}{name}"));
            self.documents.push(Arc::new(Proof { id, name, bytes, pdf, contents, heading, stock }));
        }
        let fresh = |step: &Help| !self.steps.contains(step);
        let steps: Vec<Help> = output.steps.into_iter().filter(fresh).collect();
        self.steps.extend(steps);
        Ok(())
    }

    /// Two editions of one blank card come with the same name.
    fn free_name(&self, name: &str) -> String {
        let is_free = |name: &String| self.documents.iter().all(|proof| proof.name != *name);
        let numbered = (2..).map(|number| name.replace(".pdf", &format!("_{number}.pdf")));
        [name.to_owned()].into_iter().chain(numbered).find(is_free).unwrap_or_default()
    }

    pub fn has_hours(&self) -> bool {
        self.documents.iter().any(|proof| proof.name == HOURS_FILE)
    }

    /// The same for as long as every document is.
    pub fn id(&self) -> String {
        let ids: String = self.documents.iter().map(|proof| &*proof.id).collect();
        format!("{:016x}", SipHasher13::new().hash(ids.as_bytes()))
    }

    pub fn describe(&self, phrasebook: Phrasebook) -> Value {
        json!({
            "id": self.id(),
            "documents": self.documents.iter().map(|proof| proof.describe()).collect::<Value>(),
            "steps": self.steps.iter().map(|step| phrasebook.help(step)).collect::<Value>(),
        })
    }
}

/// A built-in form or a sheet of cards, with only the incident's header filled in.
fn blank(
    request: &Request,
    name: &str,
    settings: &CardSettings,
    diagnostics: &mut Diagnostics,
) -> Result<Output> {
    let options = PageOptions { blank: true, ..request.options.clone() };
    let request = Request { options: &options, ..*request };
    let template = template::find(request.world, name, Path::new(""), diagnostics)?;
    if !template.is_card {
        return form::render(&request, &template, RenderOptions::default(), diagnostics);
    }
    let only = vec![cards::card_in(&template.title).unwrap_or(CardKind::Generic)];
    let mut settings = CardSettings { only, headers: None, ..settings.clone() };
    settings.use_template(&TemplateName::new(name));
    cards::print(&request, settings, CardFiles::ByColor(None), diagnostics)
}

/// Those that can be chosen.
pub fn blank_forms() -> Result<Value> {
    let templates = form::catalog(&Memory::default())?.into_iter();
    Ok(templates
        .map(|it| json!({ "name": it.name, "title": it.title, "isCard": it.is_card }))
        .collect())
}

impl Proof {
    /// It goes by the name, so that a viewer's tab shows the newest pages when it is loaded again.
    pub fn address(&self) -> String {
        let encoded = self.name.bytes().map(|byte| match byte {
            b'-' | b'.' | b'_' | b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' => char::from(byte).into(),
            _ => format!("%{byte:02X}"),
        });
        format!("pdf/{}", encoded.collect::<String>())
    }

    /// What the PDF itself asks of a print dialog.
    fn preference(&self, key: &str) -> Option<Name<'_>> {
        let catalog: Dict = self.pdf.xref().get(self.pdf.xref().root_id())?;
        catalog.get::<Dict>("ViewerPreferences")?.get(key)
    }

    fn describe(&self) -> Value {
        let sides = match self.preference("Duplex").as_deref() {
            Some(b"DuplexFlipLongEdge") => "Two-sided, flip on long edge",
            Some(b"DuplexFlipShortEdge") => "Two-sided, flip on short edge",
            _ if self.contents.sheets == Some(0) => "One-sided, on the backs of the fronts",
            _ => "One-sided",
        };
        let sizes: Vec<_> = self.pdf.pages().iter().map(|page| page.render_dimensions()).collect();
        let runs = sizes.chunk_by(PartialEq::eq);
        let color = self.contents.stock_color.map(|Color([r, g, b])| format!("rgb({r} {g} {b})"));
        json!({
            "id": self.id,
            "name": self.name,
            "address": self.address(),
            "title": self.contents.title,
            "heading": self.heading,
            "pages": sizes.len(),
            "sizes": runs.map(|run| json!([run.len(), run[0].0, run[0].1])).collect::<Value>(),
            "sheets": self.contents.sheets,
            "cards": self.contents.cards,
            "stock": self.stock,
            "color": color,
            "sides": sides,
            "isActualSize": self.preference("PrintScaling").is_some(),
        })
    }
}
