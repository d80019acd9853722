//! The incident's data in the shapes that a workbook's tabs have.

use std::borrow::Cow;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::base::joined_by;
use crate::incident::schema::{
    ByPeriodFields, FileFields, LoggedStatusFields, PACKET_PARTS, PacketPartFields, ROW_PERIOD,
    ResourceFields,
};
use crate::incident::{NameKey, Record, Value};

/// A tab is a better place for a history than a cell is, where it would be read back the same.
pub fn log_histories(data: &mut Record) {
    let mut resources: Vec<Record> = data.records(FileFields::RESOURCES).cloned().collect();
    let mut mentions: FxHashMap<NameKey, usize> = FxHashMap::default();
    let fields = resources.iter().map(ResourceFields);
    for text in fields.flat_map(|it| [it.order(), it.name()]).flatten() {
        *mentions.entry(NameKey::new(text)).or_default() += 1;
    }
    let mut log = Vec::new();
    for resource in &mut resources {
        let fields = ResourceFields(resource);
        let mut names = fields.order().into_iter().chain(fields.name());
        let mention = names.find(|text| mentions[&NameKey::new(text)] == 1);
        let is_in_order = fields.history().filter_map(|entry| entry.at()?.to_naive()).is_sorted();
        if let Some(mention) = mention.filter(|_| is_in_order) {
            let entries = fields.history().map(|entry| entry.0.clone());
            log.extend(entries.map(|entry| entry.with(LoggedStatusFields::RESOURCE, mention)));
            resource.remove(ResourceFields::HISTORY);
        }
    }
    data.set_unless_empty(FileFields::STATUS_LOG, log.into_iter().collect::<Value>());
    data.set_unless_empty(FileFields::RESOURCES, resources.into_iter().collect::<Value>());
}

/// Gives every entry of the packet's contents the keys of a row.
pub fn list_packet_parts(data: &mut Record) {
    let part = |entry: &Value| {
        let Some(mut entry) = entry.as_record().cloned() else {
            return Record::default().with(PacketPartFields::FORM, entry.clone());
        };
        for name in ["file", "template"].map(|key| entry.remove(key)).into_iter().flatten() {
            entry.set(PacketPartFields::FORM, name);
        }
        if let Some(Value::Record(conditions)) = entry.get(PacketPartFields::WHERE) {
            let each = conditions.iter().flat_map(|(key, values)| {
                values.items().iter().map(move |value| format!("{key}={}", value.printed()))
            });
            entry.set(PacketPartFields::WHERE, each.collect::<Value>());
        }
        for key in [PacketPartFields::PAGES, PacketPartFields::ONLY, PacketPartFields::SORT] {
            let items = joined_by(",", entry.list(key).iter().map(|item| Some(item.printed())));
            entry = entry.text_of(key, items);
        }
        entry
    };
    match data.get(FileFields::PACKET) {
        Some(list @ Value::List(_)) => {
            data.set(FileFields::PACKET, Record::default().with("contents", list.clone()))
        }
        // Something has to say that there is a packet.
        Some(packet) if packet.is_empty() => data.set_at("packet.cover", Value::Flag(true)),
        _ => {}
    }
    if let Some(contents @ (Value::List(_) | Value::Record(_))) = data.find(PACKET_PARTS) {
        data.set_at(PACKET_PARTS, contents.items().iter().map(part).collect());
    }
}

type PeriodColumns = BTreeMap<(u32, &'static str), Vec<Cow<'static, str>>>;

/// Takes out of the rows their values for single periods, as the cells of each period and key.
pub fn take_period_columns(mut rows: Vec<Record>) -> (Vec<Record>, PeriodColumns) {
    let (mut columns, count) = (PeriodColumns::new(), rows.len());
    for (index, row) in rows.iter_mut().enumerate() {
        let number = |entry: ByPeriodFields| entry.period()?.parse::<u32>().ok();
        let Some(numbers) = ResourceFields(row).by_period().map(number).collect::<Option<Vec<_>>>()
        else {
            continue;
        };
        for (entry, number) in ResourceFields(row).by_period().zip(numbers) {
            for key in
                ByPeriodFields::ALL.iter().map(|field| field.key).filter(|key| *key != ROW_PERIOD)
            {
                if let Some(value) = entry.0.get(key) {
                    columns.entry((number, key)).or_insert_with(|| vec![Cow::default(); count])
                        [index] = value.printed().into_owned().into();
                }
            }
        }
        row.remove(ResourceFields::BY_PERIOD);
    }
    (rows, columns)
}
