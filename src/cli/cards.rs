//! `icsforms cards`.

use std::path::{Path, PathBuf};

use clap::builder::BoolishValueParser;

use super::Session;
use super::flags::{OutputArgs, PageArgs, one_of, output_default, parser};
use super::inputs::InputArgs;
use super::selection::{SelectArgs, SplitArgs};
use super::session::OutputTarget;
use crate::base::{CardSize, Point, Result};
use crate::documents::Request;
use crate::documents::cards::sheet::{Flip, Setup, Sides, parse_offset, parse_size};
use crate::documents::cards::{
    self, CardFiles, CardSettings, Edition, HeaderCards, Scheme, TemplateName, card_in,
};
use crate::host::is_one_pdf;
use crate::incident::CardKind;
use crate::template::Template;

const EXAMPLES: &str = "\
Examples:
  icsforms cards roster.csv -o cards
  icsforms cards incident.yaml --headers --size size4 --tint -o cards.pdf
  icsforms cards incident.yaml --since cards/printed.json -o reprints.pdf
  icsforms cards incident.yaml --since cards --keep-moved -o cards
  icsforms cards --blank --card engine --copies 20 -o blanks.pdf";

/// Print sheets of T-cards: a folder with a PDF for each stock color, or one .pdf
#[derive(clap::Args, Clone, Default)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("output", output_default("the folder cards")))]
pub struct CardsCommand {
    #[command(flatten)]
    pub inputs: InputArgs,
    #[command(flatten)]
    pub output: OutputArgs,
    /// Only these cards, by name, number or color, such as engine,219-5; repeatable
    #[arg(id = "card", long, value_name = "CARD", value_delimiter = ',', help_heading = "T-cards")]
    #[arg(value_parser = parser(CardKind::read))]
    pub only: Vec<CardKind>,
    #[command(flatten)]
    pub cards: CardArgs,
    #[command(flatten)]
    pub select: SelectArgs,
    #[command(flatten)]
    pub split: SplitArgs,
    #[command(flatten)]
    pub page: PageArgs,
}

pub fn run(args: &CardsCommand, session: &mut Session) -> Result<()> {
    print(args, "cards", session)
}

/// `render` of a card template, which was asked for as `name`.
///
/// A built-in one prints the resources that take that card, and the user's own prints them all.
pub fn render(
    name: &str,
    template: &Template,
    mut args: CardsCommand,
    session: &mut Session,
) -> Result<()> {
    args.cards.template = Some(name.to_owned());
    let is_blank = args.page.blank || args.inputs.paths.is_empty();
    if template.is_built_in || is_blank {
        args.only = vec![card_in(&template.title).unwrap_or(CardKind::Generic)];
    }
    let default = match args.split.field {
        Some(_) => template.file.clone(),
        None => format!("{}.pdf", template.file),
    };
    print(&args, &default, session)
}

fn print(args: &CardsCommand, default_output: &str, session: &mut Session) -> Result<()> {
    let path = args.output.path(default_output, session);
    let (target, files) = match args.split.field() {
        None if is_one_pdf(&path) && !path.is_dir() => (OutputTarget::File(path), CardFiles::One),
        field => (OutputTarget::folder(path)?, CardFiles::ByColor(field)),
    };
    let inputs = args.cards.with_swallowed(&args.inputs);
    session.print(&inputs, &args.select, &args.page.options(), &target, |request, diagnostics| {
        cards::print(request, args.settings(request)?, files, diagnostics)
    })
}

impl CardsCommand {
    fn settings(&self, request: &Request) -> Result<CardSettings> {
        let settings = self.cards.settings(request)?;
        let asks_for_headers = self.only.contains(&CardKind::Header) && !self.page.blank;
        let headers = settings.headers.or(asks_for_headers.then_some(HeaderCards::ALL));
        let mut only = self.only.clone();
        // Beside `--card`, the flag adds header cards and the incident file's key does not.
        if !only.is_empty() && self.cards.names_headers() && !self.page.blank {
            only.push(CardKind::Header);
        }
        Ok(CardSettings { only, headers, ..settings })
    }
}

const HEADING: &str = "T-cards";

fn place(text: &str) -> Result<usize, &'static str> {
    text.parse().ok().filter(|&place| place > 0).ok_or("count a sheet's places from 1")
}

/// Lets a flag stand alone for yes, or undo the incident file's setting with `=no`.
trait Switch {
    fn switch(self) -> Self;
}

impl Switch for clap::Arg {
    fn switch(self) -> Self {
        self.num_args(0..=1)
            .require_equals(true)
            .default_missing_value("yes")
            .value_name("yes|no")
            .value_parser(BoolishValueParser::new())
            .hide_possible_values(true)
    }
}

/// What `calibrate` shares with the commands that print cards.
#[derive(clap::Args, Clone, Default, PartialEq)]
pub struct SheetArgs {
    /// size3-long, size3, size2, size4, fema, or head width, body width, head height and height,
    /// such as 92,80,15,120mm or 3.6,3.1,0.6,8in [default: size3-long]
    #[arg(long, value_parser = parser(parse_size), help_heading = HEADING)]
    size: Option<CardSize>,
    /// How the backs get onto the paper [default: duplex]
    #[arg(long, ignore_case = true, value_parser = one_of::<Sides>(), help_heading = HEADING)]
    sides: Option<Sides>,
    /// The edge that a sheet turns over on [default: long]
    #[arg(long, ignore_case = true, value_parser = one_of::<Flip>(), value_name = "EDGE", help_heading = HEADING)]
    flip: Option<Flip>,
    /// Move the backs by millimeters right and down, as seen on the back
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, help_heading = HEADING)]
    #[arg(value_parser = parser(parse_offset))]
    back_offset: Option<Point>,
}

impl SheetArgs {
    pub fn over(&self, setup: Setup) -> Setup {
        Setup {
            size: self.size.unwrap_or(setup.size),
            sides: self.sides.unwrap_or(setup.sides),
            flip: self.flip.unwrap_or(setup.flip),
            back_offset: self.back_offset.unwrap_or(setup.back_offset),
            ..setup
        }
    }
}

#[derive(clap::Args, Clone, Default, PartialEq)]
pub struct CardArgs {
    #[command(flatten)]
    sheet: SheetArgs,
    /// With --sides manual, print the last sheet's back first
    #[arg(long, alias = "reverse", switch(), help_heading = HEADING)]
    reverse_backs: Option<bool>,
    /// Start each color at this place on a part-used sheet, counting across and then down
    #[arg(long, value_name = "N", help_heading = HEADING)]
    #[arg(value_parser = place)]
    start_at: Option<usize>,
    /// Print blank cards in the places that are left on each color's last sheet
    #[arg(long, switch(), help_heading = HEADING)]
    fill_sheets: Option<bool>,
    /// With --since, keep a card in use that differs only in its place and status
    #[arg(long, switch(), requires = "since", help_heading = HEADING)]
    keep_moved: Option<bool>,
    /// Print each card's color, for white stock
    #[arg(long, switch(), help_heading = HEADING)]
    tint: Option<bool>,
    /// The cards' design: fema, classic or compact [default: fema, or compact at size2]
    #[arg(long, value_parser = parser(Edition::parse), help_heading = HEADING)]
    edition: Option<Edition>,
    /// The cards in use: fema, or three-color for rose, white and tan alone [default: fema]
    #[arg(long, value_parser = parser(Scheme::parse), help_heading = HEADING)]
    scheme: Option<Scheme>,
    /// Your own design, for every card but the header cards
    #[arg(long, value_name = "FILE", help_heading = HEADING)]
    #[arg(value_parser = super::flags::name_or_path)]
    pub template: Option<String>,
    /// Header cards for each assignment and location, or for just `assignment` or `location`, or
    /// with these labels, such as "Division A,Staging"; `no` leaves them out
    #[arg(long, value_name = "LABELS", num_args = 0..=1, default_missing_value = "yes")]
    #[arg(help_heading = HEADING)]
    headers: Vec<String>,
    /// Give members and components cards of their own too
    #[arg(long, switch(), help_heading = HEADING)]
    member_cards: Option<bool>,
    /// Warn of each card that lacks what the start of a shift requires
    #[arg(long, switch(), help_heading = HEADING)]
    daily: Option<bool>,
}

impl CardArgs {
    pub fn settings(&self, request: &Request) -> Result<CardSettings> {
        let (kept, page) = (CardSettings::of(request.incident)?, request.options);
        let mut settings = CardSettings {
            setup: Setup {
                paper: page.paper.unwrap_or(kept.setup.paper),
                reverse_backs: self.reverse_backs.unwrap_or(kept.setup.reverse_backs),
                used_slots: self.start_at.map_or(0, |place| place - 1),
                ..self.sheet.over(kept.setup)
            },
            tint: self.tint.unwrap_or(kept.tint),
            edition: self.edition.or(kept.edition),
            scheme: self.scheme.unwrap_or(kept.scheme),
            headers: self.headers().or(kept.headers),
            member_cards: self.member_cards.unwrap_or(kept.member_cards),
            keep_moved: self.keep_moved.unwrap_or(kept.keep_moved),
            fill_sheets: self.fill_sheets.unwrap_or(kept.fill_sheets),
            daily: self.daily.unwrap_or(kept.daily),
            copies: page.copies,
            ..kept
        };
        if self.edition.is_some() {
            settings.templates.clear();
        }
        if let Some(name) = &self.template {
            settings.use_template(&TemplateName::new(name));
        }
        Ok(settings)
    }

    /// In `cards --headers roster.csv` the file is an input, though clap gives it to the flag.
    pub fn with_swallowed(&self, inputs: &InputArgs) -> InputArgs {
        let mut inputs = inputs.clone();
        inputs.paths.extend(self.headers.iter().filter(|value| is_input(value)).map(PathBuf::from));
        inputs
    }

    pub fn names_headers(&self) -> bool {
        !self.headers.is_empty()
    }

    fn headers(&self) -> Option<HeaderCards> {
        let each = |value: &String| {
            if is_input(value) { HeaderCards::ALL } else { HeaderCards::parse(value) }
        };
        self.headers.iter().map(each).reduce(HeaderCards::and)
    }
}

fn is_input(value: &str) -> bool {
    value == "-" || Path::new(value).is_file()
}
