//! The 220's aircraft, people and frequencies, from the roster, the organization and the radio plan.

use super::assignment_lists::{PERSON, is_planned, people};
use super::kind::Kind;
use super::names::says;
use super::organization::Organization;
use super::radio::is_for_command;
use super::vehicles::{self, Vehicle};
use crate::base::joined_by;
use crate::incident::schema::{ChannelFields, Field, Shape, field, flag, record, text};
use crate::incident::{CardKind, Incident, Record, Resource, Shift, on_duty};

const AIRCRAFT: Shape = Shape::List(&Shape::Record(vehicles::FIELDS));

pub const FIELDS: &[Field] = &[
    flag("planned", "Whether there are aircraft, and a plan for them to be part of"),
    field("helicopters", AIRCRAFT, "The helicopters"),
    field("tactical", AIRCRAFT, "The Air Tactical Group Supervisor's aircraft"),
    field("fixed_wing", AIRCRAFT, "The other fixed-wing aircraft"),
    record("personnel", PERSONNEL, "Who holds each position of the Air Operations Branch"),
    record("frequencies", FREQUENCIES, "The radio plan's channels, by their use"),
];

/// Each key is that of its position in the table.
const PERSONNEL: &[Field] = &[
    record("air_operations", PERSON, "Air Operations Branch Director"),
    record("air_support", PERSON, "Air Support Group Supervisor"),
    record("air_tactical", PERSON, "Air Tactical Group Supervisor"),
    record("helicopters", PERSON, "Helicopter Coordinator"),
    record("helibase", PERSON, "Helibase Manager"),
];

const BANDS: &[Field] = &[text("am", "Its AM frequencies"), text("fm", "Its other channels")];

const FREQUENCIES: &[Field] = &[
    record("guard", BANDS, "Air guard"),
    record("deck", BANDS, "Deck coordinator"),
    record("takeoff", BANDS, "Take-off and landing coordinator"),
    record("ground", BANDS, "Air to ground"),
    record("rotary_wing", BANDS, "Air to air for helicopters, and flight following"),
    record("fixed_wing", BANDS, "Air to air for fixed-wing aircraft"),
    record("command", BANDS, "Command"),
];

/// In MHz. Aircraft use AM there, whatever a plan's mode says.
const AIR_BANDS: [std::ops::Range<f32>; 2] = [108.0..137.0, 225.0..400.0];

pub fn build(incident: &Incident, selected: &[Resource]) -> Record {
    let (organization, shift) =
        (Organization::of(incident), Shift::of_period(incident.fields().period()));
    let of_card = |card| {
        let mut all = vehicles::list(incident, selected, &[card]);
        all.retain(|it| on_duty(it.resource.working_shift().or(it.team.working_shift()), shift));
        all
    };
    let (helicopters, planes) = (of_card(CardKind::Helicopter), of_card(CardKind::FixedWing));
    let has_aircraft = !helicopters.is_empty() || !planes.is_empty();
    let (tactical, others): (Vec<_>, Vec<_>) = planes.into_iter().partition(is_tactical);
    let describe = |listed: Vehicle| listed.describe(&Kind::of(listed.resource));
    let personnel = PERSONNEL.iter().fold(Record::default(), |all, Field { key, .. }| {
        let posts = organization.ids().filter(|&id| organization.post(id).title.is_principal(key));
        all.record_of(key, people(&organization, posts, shift))
    });
    Record::default()
        .flag_of("planned", has_aircraft && is_planned(incident))
        .list_of("helicopters", helicopters.into_iter().map(describe))
        .list_of("tactical", tactical.into_iter().map(describe))
        .list_of("fixed_wing", others.into_iter().map(describe))
        .record_of("personnel", personnel)
        .record_of("frequencies", frequencies(incident))
}

fn is_tactical(Vehicle { resource, .. }: &Vehicle) -> bool {
    let texts = [resource.kind(), resource.name(), resource.position()];
    says(texts, "air attack|air tactical|atgs|asm|fwaa")
}

/// The keys of [`FREQUENCIES`] that a channel belongs under.
fn uses(channel: ChannelFields) -> &'static [&'static str] {
    let says = |phrases| says([channel.function(), channel.name(), channel.assignment()], phrases);
    let is_air_to_air = says("air to air|air air|a a|a2a");
    match () {
        _ if says("air guard|airguard") || is_air_to_air && says("guard") => &["guard"],
        _ if says("deck") => &["deck"],
        _ if says("tolc|takeoff|take off") => &["takeoff"],
        _ if says("flight following") => &["rotary_wing"],
        _ if says("air to ground|ground to air|air ground|ground air|a g|a2g") => &["ground"],
        _ if is_air_to_air && says("rotary|rotor|helicopter|helicopters|rw") => &["rotary_wing"],
        _ if is_air_to_air && says("fixed|fw") => &["fixed_wing"],
        _ if is_air_to_air => &["rotary_wing", "fixed_wing"],
        _ if is_for_command(channel) || says("command") && says("air") => &["command"],
        _ => &[],
    }
}

fn frequencies(incident: &Incident) -> Record {
    let channels = incident.fields().communications().channels();
    let channels: Vec<_> = channels.map(|channel| (uses(channel), channel)).collect();
    FREQUENCIES.iter().fold(Record::default(), |all, Field { key, .. }| {
        let band = |am: bool| {
            let own = channels.iter().filter(|(uses, it)| uses.contains(key) && is_am(*it) == am);
            joined_by("\n", own.map(|(_, channel)| Some(tuning(*channel))))
        };
        all.record_of(key, Record::default().text_of("am", band(true)).text_of("fm", band(false)))
    })
}

fn is_am(channel: ChannelFields) -> bool {
    let megahertz = channel.rx().or(channel.tx()).and_then(|text| {
        text.split(|c: char| !c.is_ascii_digit() && c != '.').next()?.parse::<f32>().ok()
    });
    megahertz.is_some_and(|it| AIR_BANDS.iter().any(|band| band.contains(&it)))
        || says([channel.mode()], "am")
}

/// What a pilot dials: the frequency, and whatever else it takes to be heard.
fn tuning(channel: ChannelFields) -> String {
    let transmit = channel.tx().filter(|tx| Some(*tx) != channel.rx()).map(|tx| format!("TX {tx}"));
    let own_tone = channel.rx_tone().filter(|tone| Some(*tone) != channel.tx_tone());
    let side = if own_tone.is_some() { "TX " } else { "" };
    let lines = [
        channel.rx().or(channel.name()).map(String::from),
        own_tone.map(|tone| format!("RX tone {tone}")),
        transmit,
        channel.tx_tone().map(|tone| format!("{side}tone {tone}")),
    ];
    joined_by("\n", lines)
}
