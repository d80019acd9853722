//! The flags that say how cards are printed. Each wins over its key under `cards:`.

use std::path::Path;

use clap::builder::BoolishValueParser;

use crate::cards::{Edition, Headers, Scheme, Settings, TemplateName};
use crate::cli::{PageArgs, Session};
use crate::diagnostic::Outcome;
use crate::geometry::{CardSize, Point};
use crate::incident::Incident;
use crate::sheet::{Flip, Setup, Sides, parse_offset, parse_size};

const HEADING: &str = "T-cards";

/// A parser for clap, which shows an error's remedy after its message.
pub fn parser<T>(parse: fn(&str) -> Outcome<T>) -> impl Fn(&str) -> Result<T, String> + Clone {
    move |text| {
        parse(text).map_err(|error| match error.help {
            Some(help) => format!("{}\n  help: {help}", error.message),
            None => error.message,
        })
    }
}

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
    /// size3-long, size3, size4, fema, or head width, body width, head height and height, such
    /// as 92,80,15,120mm or 3.6,3.1,0.6,8in [default: size3-long]
    #[arg(long, value_parser = parser(parse_size), help_heading = HEADING)]
    size: Option<CardSize>,
    /// How the backs get onto the paper [default: duplex]
    #[arg(long, ignore_case = true, help_heading = HEADING)]
    sides: Option<Sides>,
    /// The edge that a sheet turns over on [default: long]
    #[arg(long, ignore_case = true, value_name = "EDGE", help_heading = HEADING)]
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
    /// Print each card's color, for white stock
    #[arg(long, switch(), help_heading = HEADING)]
    tint: Option<bool>,
    /// The cards' design: fema or classic [default: fema]
    #[arg(long, value_parser = parser(Edition::parse), help_heading = HEADING)]
    edition: Option<Edition>,
    /// The cards in use: fema, or three-color for rose, white and tan alone [default: fema]
    #[arg(long, value_parser = parser(Scheme::parse), help_heading = HEADING)]
    scheme: Option<Scheme>,
    /// Your own design, for every card but the header cards
    #[arg(long, value_name = "FILE", help_heading = HEADING)]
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
    pub fn settings(
        &self,
        page: &PageArgs,
        incident: &Incident,
        session: &mut Session,
    ) -> Settings {
        let kept = Settings::of(incident, &mut session.diagnostics);
        let mut settings = Settings {
            setup: Setup {
                paper: page.paper.unwrap_or(kept.setup.paper),
                reverse_backs: self.reverse_backs.unwrap_or(kept.setup.reverse_backs),
                used_slots: self.start_at.map_or(0, |place| place - 1),
                ..self.sheet.over(kept.setup)
            },
            tint: self.tint.unwrap_or(kept.tint),
            edition: self.edition.unwrap_or(kept.edition),
            scheme: self.scheme.unwrap_or(kept.scheme),
            headers: self.headers().or(kept.headers),
            member_cards: self.member_cards.unwrap_or(kept.member_cards),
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
        settings
    }

    /// In `cards --headers roster.csv` the file is an input, though clap gives it to the flag.
    pub fn swallowed_inputs(&self) -> impl Iterator<Item = &Path> {
        self.headers.iter().filter(|value| is_input(value)).map(Path::new)
    }

    pub fn names_headers(&self) -> bool {
        !self.headers.is_empty()
    }

    fn headers(&self) -> Option<Headers> {
        let each =
            |value: &String| if is_input(value) { Headers::ALL } else { Headers::parse(value) };
        self.headers.iter().map(each).reduce(Headers::and)
    }
}

fn is_input(value: &str) -> bool {
    value == "-" || Path::new(value).is_file()
}
