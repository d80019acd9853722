//! Optional content. Without its list of layers, a map would show the hidden ones too.

use lopdf::{Object, dictionary};

use super::copy::Copier;
use super::dict::Dict;
use super::source::Source;
use crate::pdf::Writer;

/// Adds the source's layers to those that the writer has, each on or off as it was.
pub fn copy(source: &Source, copier: &mut Copier, writer: &mut Writer) {
    let Some(theirs) = source.catalog().dict("OCProperties") else { return };
    let ours = Dict::new(&writer.document, &writer.catalog).dict("OCProperties");
    let mut all = ours.map_or(Vec::new(), |ours| ours.array("OCGs").to_vec());
    let mut hidden = ours.map_or(Vec::new(), |ours| listed(ours, "OFF").to_vec());
    let starts_off = theirs.dict("D").is_some_and(|state| state.is("BaseState", "OFF"));
    for layer in theirs.array("OCGs") {
        let copy = copier.copy(layer, &mut writer.document);
        let is_exception = listed(theirs, if starts_off { "ON" } else { "OFF" }).contains(layer);
        if starts_off != is_exception {
            hidden.push(copy.clone());
        }
        all.push(copy);
    }
    let state = dictionary! { "Order" => all.clone(), "OFF" => hidden };
    writer.catalog.set("OCProperties", dictionary! { "OCGs" => all, "D" => state });
}

fn listed<'a>(layers: Dict<'a>, key: &str) -> &'a [Object] {
    layers.dict("D").map_or(&[], |state| state.array(key))
}
