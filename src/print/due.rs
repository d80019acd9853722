//! Which built-in forms the data supports, found without reading their pages.

use crate::diagnostic::{Diagnostics, Place};
use crate::discard::discard;
use crate::embedded;
use crate::incident::{Incident, Record, natural_order};
use crate::input::{self, Node};
use crate::template::{Binding, Context, Scope, keys};
use crate::view::{self, Keys, Sources};

/// A template's `each` and `build_when`.
struct Trigger {
    each: Option<Binding>,
    conditions: Vec<Binding>,
    keys: Keys,
}

/// The names of those that `build` prints from the whole of the data, in their numbers' order.
pub fn due_forms(incident: &Incident) -> Vec<&'static str> {
    let triggers =
        embedded::names("").into_iter().filter_map(|name| Some((name, Trigger::of(name)?)));
    let mut triggers: Vec<_> = triggers.collect();
    triggers.sort_by(|(a, _), (b, _)| natural_order(a, b));
    let root = Scope::new(view::root(&Sources {
        incident,
        resources: &incident.resources,
        keys: &triggers.iter().flat_map(|(_, trigger)| trigger.keys.clone()).collect(),
        given: &Record::default(),
    }));
    triggers.retain(|(_, trigger)| trigger.holds(&root));
    discard(root);
    triggers.into_iter().map(|(name, _)| name).collect()
}

impl Trigger {
    /// A built-in template puts these keys before its pages.
    fn of(name: &str) -> Option<Self> {
        let (heading, _) = embedded::file(&format!("{name}.yaml"))?.split_once("\npages:")?;
        let heading = input::parse_yaml(heading, &Place::file(name), &mut Diagnostics::default())?;
        let bind = |node: &Node, context: &mut Context| {
            Binding::parse(keys::text(node).ok()?, context).ok()
        };
        let mut context = Context::default();
        let each = heading.get("each").and_then(|list| bind(list, &mut context));
        each.iter().for_each(|list| context.enter(list.shape));
        let conditions = keys::items(heading.get("build_when")?.clone());
        let conditions = conditions.iter().filter_map(|node| bind(node, &mut context)).collect();
        Some(Self { each, conditions, keys: context.keys })
    }

    fn holds(&self, root: &Scope) -> bool {
        let holds_for = |copy: &Scope| self.conditions.iter().any(|binding| binding.holds(copy));
        let Some(each) = &self.each else { return holds_for(root) };
        each.value(root).is_some_and(|list| {
            (1..).zip(list.items()).any(|(at, item)| holds_for(&root.enter(Some(item.clone()), at)))
        })
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::template::Template;

    fn names(each: &Option<Binding>, conditions: &[Binding]) -> Vec<String> {
        each.iter().chain(conditions).map(Binding::name).collect()
    }

    #[test]
    fn every_heading_says_what_its_whole_template_does() {
        for name in embedded::names("") {
            let whole = Template::find(name, Path::new(""), &mut Diagnostics::default()).unwrap();
            let heading = Trigger::of(name).map(|found| names(&found.each, &found.conditions));
            let is_built = !whole.build_when.is_empty();
            assert_eq!(heading, is_built.then(|| names(&whole.each, &whole.build_when)), "{name}");
        }
    }
}
