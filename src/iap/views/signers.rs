//! Who signs the forms that a unit other than Planning prepares.

use super::Fill;
use crate::iap::organization::Organization;
use crate::iap::shift::{Shift, on_duty};
use crate::incident::schema::{Field, record, text, time};
use crate::incident::{Incident, Record};

pub const FIELDS: &[Field] = &[
    record("communications", SIGNER, "Who prepared the 205"),
    record("medical", SIGNER, "Who prepared the 206"),
    record("medical_approval", SIGNER, "Who approved the 206"),
    record("safety", SIGNER, "Who prepared the 208"),
];

const SIGNER: &[Field] =
    &[text("name", "Name"), text("position", "ICS position or title"), time("at", "When")];

pub fn build(incident: &Incident) -> Record {
    let (data, organization) = (&incident.data, Organization::of(incident));
    let shift = Shift::of_period(data);
    let written = |path: &str| data.records(path).next().cloned().unwrap_or_default();
    let holder = |key: &str| {
        let post = organization.post(organization.standard(key)?);
        let signer = Record::default().text_of("position", &post.position);
        let working = post.holders.iter().find(|holder| on_duty(holder.shift, shift));
        working.or(post.holders.first()).map(|holder| signer.text_of("name", &holder.name))
    };
    // The one that the data names, or else the position's holder, or else `otherwise`.
    let signer = |path: &str, position: &str, otherwise: Record| {
        let own = written(path);
        let named = Some(own.clone()).filter(|own| own.get("name").is_some());
        let person = named.or_else(|| holder(position)).unwrap_or(otherwise.clone());
        person.copy_of(&otherwise, &["at"]).copy_of(&own, &["position", "at"])
    };
    let preparer = |key: &str| signer(&format!("{key}.prepared_by"), key, written("prepared_by"));
    let approver = signer("medical.approved_by", "safety", Record::default());
    let signers = Record::default().record_of("medical_approval", approver);
    let preparers = ["communications", "medical", "safety"].into_iter();
    preparers.fold(signers, |signers, key| signers.record_of(key, preparer(key)))
}
