//! `icsforms build`.

use std::path::{Path, PathBuf};

use super::cards::{self, CardArgs};
use super::document::{self, Document, Order};
use super::inputs::InputArgs;
use super::output::is_standard_output;
use super::packet::{self, BindingArgs};
use super::session::Task;
use super::{Folder, OutputArgs, PageArgs, SelectArgs, Session, forms, selection};
use crate::cards::{Headers, Press, Settings};
use crate::diagnostic::{Diagnostic, Outcome, Severity};
use crate::discard::discard;
use crate::incident::Incident;
use crate::print::{self, Job};
use crate::select::{Chosen, Selection, Subject};
use crate::template::Template;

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

/// The documents of a run, and what they are made from.
struct Build<'a> {
    incident: &'a Incident,
    selection: &'a Selection,
    page: &'a PageArgs,
    /// Each with its resources, if it lists any.
    forms: Vec<(Template, Option<Chosen>)>,
    cards: Option<(Press, Chosen)>,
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
    let Some(build) = Build::plan(args, &incident, &selection, session) else { return Ok(()) };
    match build.why_nothing() {
        Some(reason) => session.diagnostics.push(reason),
        None => build.print(&mut folder, session),
    }
    session.close_folder(&folder, build.chosen().filter(|_| !args.page.blank));
    drop(build);
    discard(incident);
    Ok(())
}

/// `None` where there are no cards to print, or their settings have a fault, which is reported.
fn press(
    args: &Args,
    incident: &Incident,
    selection: &Selection,
    session: &mut Session,
) -> Option<Press> {
    let settings = args.cards.settings(&args.page, incident, session);
    let headers = settings.headers.clone().unwrap_or(Headers::ALL);
    if incident.resources.is_empty() && headers.labels(&[]).is_empty() {
        return None;
    }
    cards::press(
        Settings { headers: Some(headers), racked: selection.earlier_places(), ..settings },
        session,
    )
}

impl<'a> Build<'a> {
    /// `None` where a setting or the selection has a fault, which is reported.
    fn plan(
        args: &'a Args,
        incident: &'a Incident,
        selection: &'a Selection,
        session: &mut Session,
    ) -> Option<Self> {
        let templates = forms::built_in(&print::due_forms(incident), &mut session.diagnostics);
        let press = press(args, incident, selection, session);
        let mut choose =
            |subject| selection::apply(selection, &incident.resources, &subject, session);
        let mut forms = Vec::new();
        for template in templates {
            let chosen = match template.lists_resources {
                true => Some(choose(Subject::of(&template))?),
                false => None,
            };
            forms.push((template, chosen));
        }
        let cards = press.and_then(|press| choose(press.subject()).map(|chosen| (press, chosen)));
        let build = Self { incident, selection, page: &args.page, forms, cards };
        (!session.has_failed()).then_some(build)
    }

    fn chosen(&self) -> impl Iterator<Item = &Chosen> {
        let of_forms = self.forms.iter().filter_map(|(_, chosen)| chosen.as_ref());
        of_forms.chain(self.cards.iter().map(|(_, chosen)| chosen))
    }

    fn is_wanted(&self, chosen: &Chosen) -> bool {
        chosen.emptied.is_none() || !self.selection.narrows()
    }

    fn why_nothing(&self) -> Option<Diagnostic> {
        if self.forms.is_empty() && self.cards.is_none() && self.incident.packet.is_none() {
            let message = "there is nothing to print: the data has no resources and fills no form";
            let remedy =
                "for a form to fill in by hand, use a command such as: icsforms render 211";
            return Some(Diagnostic::warning(message).help(remedy));
        }
        if self.chosen().any(|chosen| self.is_wanted(chosen)) {
            return None;
        }
        let reason = self.chosen().next()?.emptied.clone()?;
        Some(match reason.severity {
            Severity::Note => Diagnostic::note("nothing is new or changed, so nothing is printed")
                .help("--since looks only at resources; leave it out to print the forms again"),
            _ => reason,
        })
    }

    fn print(&self, folder: &mut Folder, session: &mut Session) {
        let templates = self.forms.iter().map(|(template, _)| template);
        let mut characters = document::characters(self.incident, templates);
        if let Some((press, _)) = &self.cards {
            characters.extend(cards::characters(press, self.incident));
        }
        let fonts = self.page.fonts(&characters, session);
        if session.has_failed() {
            return;
        }
        let job = document::job(self.incident, &fonts, self.page);
        let at_once = self.incident.resources.len() <= MOST_RESOURCES_IN_PARALLEL;
        session.run_all(self.tasks(job, folder), at_once);
        if self.selection.narrows() && !self.page.blank {
            session.advise("These forms list only the selected resources, not the whole roster.");
        }
    }

    /// One for each document, in the order that they are reported.
    fn tasks<'b>(&'b self, job: Job<'b>, folder: &'b mut Folder) -> Vec<Task<'b>> {
        let mut tasks: Vec<Task> = Vec::new();
        if self.incident.packet.is_some() {
            let path = folder.pdf(packet::FILE_NAME.trim_end_matches(".pdf"));
            tasks.push(Box::new(move |session| {
                let binding = BindingArgs::default();
                packet::stage(self.incident, self.selection, self.page, &binding, &path, session)
            }));
        }
        for (template, chosen) in &self.forms {
            if chosen.as_ref().is_none_or(|chosen| self.is_wanted(chosen)) {
                let resources =
                    chosen.as_ref().map_or(&self.incident.resources, |its| &its.resources);
                let job = Job { resources, only_due: !job.blank, ..job.clone() };
                let path = folder.pdf(&template.file);
                tasks.push(Box::new(move |session| self.form(template, job, &path, session)));
            }
        }
        if let Some((press, chosen)) = self.cards.as_ref().filter(|(_, its)| self.is_wanted(its)) {
            let job = Job { resources: &chosen.resources, ..job };
            tasks.push(Box::new(move |session| {
                cards::print_to_folder(press, &job, folder, session).map(drop)
            }));
        }
        tasks
    }

    fn form(
        &self,
        template: &Template,
        job: Job,
        path: &Path,
        session: &mut Session,
    ) -> Outcome<()> {
        let bar = session.count_pages();
        let job = Job { progress: &|pages| bar.advance(pages), ..job };
        let document = Document::print(template, &job, Order::new(self.page))?;
        document.map_or(Ok(()), |document| document.write(path, session))
    }
}
