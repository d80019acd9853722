//! `icsforms build`.

use std::path::PathBuf;

use super::cards::{self, CardArgs};
use super::document::{self, Document, Order};
use super::inputs::InputArgs;
use super::output::is_standard_output;
use super::packet::{self, BindingArgs};
use super::session::Task;
use super::{Folder, OutputArgs, PageArgs, SelectArgs, Session, forms, selection};
use crate::cards::{Headers, Press, Settings};
use crate::diagnostic::{Diagnostic, Outcome};
use crate::incident::Incident;
use crate::print::{self, Job};
use crate::select::{Chosen, Comparison, Selection, Subject};
use crate::template::Template;
use crate::text::Fonts;

/// Beyond this many resources, documents are made in turn, so that memory holds one at a time.
const MOST_RESOURCES_IN_PARALLEL: usize = 1000;

const EXAMPLES: &str = "\
Examples:
  icsforms build incident.yaml -o out
  icsforms build roster.xlsx --set incident.name=Ridge
  icsforms build incident.yaml --since out/printed.json
  icsforms build incident.yaml --watch --open";

/// Print everything that the data supports, and say what to print on what
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("paths", |inputs| inputs.required_unless_present("headers")))]
#[command(mut_arg("output", |output| output.value_name("DIR").help("The folder [default: out]")))]
pub struct Args {
    #[command(flatten)]
    inputs: InputArgs,
    #[command(flatten)]
    output: OutputArgs,
    /// Print again whenever an input is saved, until Ctrl+C
    #[arg(long)]
    pub watch: bool,
    #[command(flatten)]
    select: SelectArgs,
    #[command(flatten)]
    page: PageArgs,
    #[command(flatten)]
    cards: CardArgs,
}

/// What every document of a run is made from.
struct Build<'a> {
    incident: &'a Incident,
    selection: &'a Selection,
    fonts: &'a Fonts,
    page: &'a PageArgs,
}

pub fn run(args: &Args, session: &mut Session) -> Outcome<()> {
    let mut inputs = args.inputs.clone();
    inputs.paths.extend(args.cards.swallowed_inputs().map(PathBuf::from));
    if args.watch && inputs.paths.iter().any(|path| is_standard_output(path)) {
        let error = Diagnostic::error("--watch cannot read standard input again");
        return Err(session.misuse(error.help("give the name of a file as INPUT")));
    }
    let mut folder = Folder::new(&args.output.path("out", session))?;
    let Some(incident) = inputs.load(session) else { return Ok(()) };
    let Some(selection) = args.select.selection(&incident, session) else { return Ok(()) };
    let templates = forms::built_in(&print::due_forms(&incident), &mut session.diagnostics);
    let press = press(args, &incident, session);
    if templates.is_empty() && press.is_none() && incident.packet.is_none() {
        session.diagnostics.extend((!session.has_failed()).then(nothing_to_print));
        return Ok(());
    }
    let mut characters = document::characters(&incident, &templates);
    characters.extend(press.iter().flat_map(|press| cards::characters(press, &incident)));
    let fonts = args.page.fonts(&characters, session);
    if session.has_failed() {
        return Ok(());
    }
    let build =
        Build { incident: &incident, selection: &selection, fonts: &fonts, page: &args.page };
    let printed = build.all(&templates, press.as_ref(), &mut folder, session);
    session.close_folder(&folder, printed.iter().filter(|_| !args.page.blank));
    Ok(())
}

/// `None` where there are no cards to print, or their settings have a fault, which is reported.
fn press(args: &Args, incident: &Incident, session: &mut Session) -> Option<Press> {
    let settings = args.cards.settings(&args.page, incident, session);
    let headers = settings.headers.clone().unwrap_or(Headers::ALL);
    if incident.resources.is_empty() && headers.labels(&[]).is_empty() {
        return None;
    }
    cards::press(Settings { headers: Some(headers), ..settings }, session)
}

fn nothing_to_print() -> Diagnostic {
    Diagnostic::warning("there is nothing to print: the data has no resources and fills no form")
        .help("for a form to fill in by hand, use a command such as: icsforms render 211")
}

impl Build<'_> {
    /// Returns what each document that lists resources has printed of them.
    fn all(
        &self,
        templates: &[Template],
        press: Option<&Press>,
        folder: &mut Folder,
        session: &mut Session,
    ) -> Vec<Comparison> {
        let mut tasks: Vec<Task<Option<Comparison>>> = Vec::new();
        if self.incident.packet.is_some() {
            let path = folder.pdf(packet::FILE_NAME.trim_end_matches(".pdf"));
            tasks.push(Box::new(|session| self.packet(path, session).map(|()| None)));
        }
        for template in templates {
            let path = folder.pdf(&template.file);
            tasks.push(Box::new(|session| self.form(template, path, session)));
        }
        if let Some(press) = press {
            tasks.push(Box::new(|session| self.cards(press, folder, session)));
        }
        let at_once = self.incident.resources.len() <= MOST_RESOURCES_IN_PARALLEL;
        session.run_all(tasks, at_once).into_iter().flatten().collect()
    }

    fn packet(&self, path: PathBuf, session: &mut Session) -> Outcome<()> {
        let binding = BindingArgs::default();
        packet::stage(self.incident, self.selection, self.page, &binding, &path, session)
    }

    fn form(
        &self,
        template: &Template,
        path: PathBuf,
        session: &mut Session,
    ) -> Outcome<Option<Comparison>> {
        let print = |job: &Job, session: &mut Session| {
            let bar = session.count_pages();
            let job =
                Job { only_due: !job.blank, progress: &|pages| bar.advance(pages), ..job.clone() };
            let document = Document::print(template, &job, Order::new(self.page))?;
            document.map_or(Ok(()), |document| document.write(&path, session))
        };
        if document::prints_resources(template) && !self.incident.resources.is_empty() {
            return self.with_chosen(&Subject::of(template), session, print);
        }
        let job = Job { resources: &self.incident.resources, ..self.job() };
        print(&job, session).map(|()| None)
    }

    fn cards(
        &self,
        press: &Press,
        folder: &mut Folder,
        session: &mut Session,
    ) -> Outcome<Option<Comparison>> {
        self.with_chosen(&press.subject(), session, |job, session| {
            cards::print_to_folder(press, job, folder, session).map(drop)
        })
    }

    /// Prints the selected resources, or says why there are none.
    fn with_chosen(
        &self,
        subject: &Subject,
        session: &mut Session,
        print: impl FnOnce(&Job, &mut Session) -> Outcome<()>,
    ) -> Outcome<Option<Comparison>> {
        let chosen = selection::apply(self.selection, &self.incident.resources, subject, session);
        let Some(Chosen { resources, comparison, emptied }) = chosen else { return Ok(None) };
        match emptied {
            Some(reason) => session.diagnostics.push(reason),
            None => print(&Job { resources: &resources, ..self.job() }, session)?,
        }
        Ok(Some(comparison))
    }

    fn job(&self) -> Job<'_> {
        document::job(self.incident, self.fonts, self.page)
    }
}
