//! Fields whose values a script works out (ISO 32000-1, 12.6.3). No script is run or copied, so
//! such a value holds only as long as what it was worked out from.

use rustc_hash::FxHashSet;

use super::dict::Dict;
use super::source::SourcePdf;
use crate::base::is_within;

/// What Acrobat writes for a sum, product, average, least or greatest of some fields.
const SIMPLE_CALL: &str = "AFSimple_Calculate(";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Calculation {
    /// From these fields, or groups of fields.
    Of(Vec<String>),
    /// By a script that may read any field.
    Opaque,
}

impl Calculation {
    /// `None` for a field that is not calculated. `lineage` ends with its widget.
    pub fn read(lineage: &[Dict]) -> Option<Self> {
        let action = lineage.iter().rev().find_map(|level| level.dict("AA")?.dict("C"))?;
        let script = action.text("JS").filter(|_| action.get("Next").is_none());
        Some(script.and_then(|script| operands(&script)).map_or(Self::Opaque, Self::Of))
    }

    fn reads(&self, name: &str) -> bool {
        let Self::Of(operands) = self else { return true };
        operands.iter().any(|operand| is_within(name, operand))
    }
}

/// The fields in a script that is one simple call, and nothing else.
fn operands(script: &str) -> Option<Vec<String>> {
    let arguments = script.trim().strip_prefix(SIMPLE_CALL)?;
    let pieces: Vec<&str> = arguments.split('"').collect();
    let mut code =
        pieces.iter().step_by(2).flat_map(|code| code.split(|c| ",;()[] \n".contains(c)));
    let is_plain = code.all(|word| matches!(word, "" | "new" | "Array"));
    // The first string names the function. Any other may list several fields.
    let strings = pieces.iter().skip(3).step_by(2);
    let names = strings.flat_map(|list| list.split(',').map(str::trim).chain([*list]));
    (is_plain && !arguments.contains('\\')).then(|| names.map(String::from).collect())
}

impl SourcePdf {
    /// The calculated fields whose values no longer hold once the `changed` fields have new ones.
    pub fn outdated_by<'n>(&self, changed: impl IntoIterator<Item = &'n str>) -> FxHashSet<&str> {
        let calculated =
            self.widgets().filter_map(|it| Some((&*it.name, it.calculation.as_ref()?)));
        let mut holding: Vec<(&str, &Calculation)> = calculated.collect();
        let mut outdated = Vec::new();
        let mut spread = |cause: &str, outdated: &mut Vec<_>| {
            outdated.extend(holding.extract_if(.., |(_, how)| how.reads(cause)).map(|it| it.0));
        };
        changed.into_iter().for_each(|name| spread(name, &mut outdated));
        // A total of totals goes with them.
        let mut done = 0;
        while let Some(&name) = outdated.get(done) {
            spread(name, &mut outdated);
            done += 1;
        }
        outdated.into_iter().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_lone_simple_call_tells_what_it_reads() {
        let reads = |script, name| operands(script).map(|all| Calculation::Of(all).reads(name));
        let sum = r#"AFSimple_Calculate("SUM", new Array ("Meals", "Row.1, Row.2"));"#;
        for (name, is_read) in [("Meals", true), ("Row.2.cost", true), ("Row.10", false)] {
            assert_eq!(reads(sum, name), Some(is_read), "{name}");
        }
        assert_eq!(reads(sum, "SUM"), Some(false));
        assert_eq!(reads(r#"AFSimple_Calculate("SUM", "A"); event.value *= rate;"#, "B"), None);
        assert_eq!(reads(r#"event.value = getField("A").value"#, "B"), None);
    }
}
