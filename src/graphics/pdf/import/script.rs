//! How a field's script would show a date or a time that was typed into it.

use super::dict::Dict;

/// Our own entry, by which a copy that has lost its scripts is still read day first.
pub const DATE_FORMAT_KEY: &str = "XXDateFormat";

/// What Acrobat's `AFDate_Format` and `AFTime_Format` mean by each number.
const DATES: [&str; 14] = [
    "m/d",
    "m/d/yy",
    "mm/dd/yy",
    "mm/yy",
    "d-mmm",
    "d-mmm-yy",
    "dd-mmm-yy",
    "yy-mm-dd",
    "mmm-yy",
    "mmmm-yy",
    "mmm d, yyyy",
    "mmmm d, yyyy",
    "m/d/yy h:MM tt",
    "m/d/yy HH:MM",
];
const TIMES: [&str; 4] = ["HH:MM", "h:MM tt", "HH:MM:ss", "h:MM:ss tt"];

/// In Acrobat's notation, such as `dd/mm/yyyy`. `lineage` ends with the widget.
pub fn date_format(lineage: &[Dict]) -> Option<String> {
    let scripted =
        |level: &Dict| Some(format_in(&level.dict("AA")?.dict("F")?.text("JS")?)?.into());
    lineage.iter().rev().find_map(|level| scripted(level).or_else(|| level.text(DATE_FORMAT_KEY)))
}

fn format_in(script: &str) -> Option<&str> {
    let (function, rest) = script.split_once('(')?;
    let argument = rest.rsplit_once(')')?.0.trim();
    let numbered = |formats: &[&'static str]| formats.get(argument.parse::<usize>().ok()?).copied();
    match function.trim() {
        "AFDate_FormatEx" | "AFTime_FormatEx" => {
            argument.strip_prefix(['"', '\''])?.split(['"', '\'']).next()
        }
        "AFDate_Format" => numbered(&DATES),
        "AFTime_Format" => numbered(&TIMES),
        _ => None,
    }
}
